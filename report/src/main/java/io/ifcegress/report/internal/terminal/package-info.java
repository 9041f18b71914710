/**
 * Summaries for a terminal. Text from a model cannot redraw the screen.
 */
package io.ifcegress.report.internal.terminal;
