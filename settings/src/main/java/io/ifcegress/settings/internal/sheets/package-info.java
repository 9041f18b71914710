/**
 * Tables from CSV and XLSX files, as rows of text. Each row knows its place, for messages.
 */
package io.ifcegress.settings.internal.sheets;
