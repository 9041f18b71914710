/**
 * The report as a Word document. It needs Apache POI, which the plugin does without.
 */
package io.ifcegress.report.internal.docx;
