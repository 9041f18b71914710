/**
 * Turns what the engines found into the public records. Figures are rounded and messages are put into a language here.
 */
package io.ifcegress.assessment.internal.results;
