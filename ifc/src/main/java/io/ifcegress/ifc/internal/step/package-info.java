/**
 * The STEP file format: an index of records, read on demand, and the escaping of text. It knows no IFC entity by name.
 */
package io.ifcegress.ifc.internal.step;
