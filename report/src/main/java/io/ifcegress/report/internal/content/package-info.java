/**
 * The tables, charts and worked calculation of a report. The page and the DOCX lay out the same content.
 */
package io.ifcegress.report.internal.content;
