/**
 * Changes a building as the settings say: uses, widths, kinds of door, and added ways. What comes out is the building
 * that is assessed.
 */
package io.ifcegress.assessment.internal.mending;
