/**
 * The two-zone model: plumes, flows through vents, heat loss and tenability. It does no input or output, and shares no
 * state.
 */
package io.ifcegress.fire.internal.zone;
