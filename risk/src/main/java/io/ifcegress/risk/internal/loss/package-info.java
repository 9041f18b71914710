/**
 * The property that a building may expect to lose in a year, after FiRECAM. It serves to compare designs, and has no
 * part in a verdict.
 */
package io.ifcegress.risk.internal.loss;
