/**
 * A building as smoke sees it. Spaces are cut into compartments, and doors, passages and stairs become vents.
 */
package io.ifcegress.fire.internal.compartments;
