/**
 * The life-safety sheets: a summary of the code, and each storey at a true scale with its loads, capacities and
 * longest paths. A storey is laid out once, in points on paper, and is then written as PDF or taken back to the
 * model's coordinates as DXF.
 */
package io.ifcegress.report.internal.sheets;
