/**
 * What a fire model gives: when each hazard reaches its limit in each space. A fire that cannot be worked out is a
 * failure with a reason.
 */
package io.ifcegress.fire.internal.hazards;
