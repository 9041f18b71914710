/**
 * The parts that a building falls into for escape and for smoke: corridors, stairwells and the wings of a storey. Rules,
 * routing, fire and risk all ask {@link io.ifcegress.geometry.internal.zoning.Zoning}, and none judges a space for itself.
 */
package io.ifcegress.geometry.internal.zoning;
