/**
 * What a risk method must say: start times, scenarios, factors and a formula. The study asks these interfaces, and
 * never which regulation they stand for.
 */
package io.ifcegress.risk.internal.method;
