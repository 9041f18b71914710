/**
 * The list of output files. Each has a package of its own below this one.
 */
package io.ifcegress.report.internal;
