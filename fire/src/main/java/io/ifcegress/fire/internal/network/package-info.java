/**
 * Compartments, vents, fans and fires as plain values. This is all that the zone model sees, whether it comes from a
 * building or from a CFAST file.
 */
package io.ifcegress.fire.internal.network;
