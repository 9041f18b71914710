/**
 * MChS Order 382 as a risk method. Its figures, start times and fire frequencies are tables.
 */
package io.ifcegress.risk.internal.order382;
