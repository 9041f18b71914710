/**
 * From elements to a building: storeys, rooms, doors, passages, stairs and exits. {@code Importer} is the way in, and
 * every guess becomes a finding.
 */
package io.ifcegress.ifc.internal.importing;
