/**
 * The report as one HTML file. Its templates escape all text, and its script and style are built in.
 */
package io.ifcegress.report.internal.html;
