/**
 * The public way to write the outputs of a check. Everything in this package keeps working in later releases.
 */
package io.ifcegress.report;
