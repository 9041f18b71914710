/**
 * Tables of figures and words that ship as resources. A table lies beside the class that reads it, and gives each row
 * its source.
 */
package io.ifcegress.core.internal.tables;
