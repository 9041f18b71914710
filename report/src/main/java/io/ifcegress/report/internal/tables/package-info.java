/**
 * Results for programs: JSON, CSV and the JSON Schemas. All are made from the records themselves.
 */
package io.ifcegress.report.internal.tables;
