/**
 * The meaning of IFC entities: units, placements, properties, relations and representations. They become elements with
 * bodies here.
 */
package io.ifcegress.ifc.internal.entities;
