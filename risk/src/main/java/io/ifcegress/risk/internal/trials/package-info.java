/**
 * Random trials of a fire, and their statistics. A trial depends only on the seed and its number.
 */
package io.ifcegress.risk.internal.trials;
