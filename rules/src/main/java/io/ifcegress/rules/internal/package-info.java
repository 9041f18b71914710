/**
 * Prescriptive codes. The checks measure a building once, and each rule set is a table of limits over those
 * measurements.
 */
package io.ifcegress.rules.internal;
