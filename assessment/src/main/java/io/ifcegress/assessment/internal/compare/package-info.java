/**
 * What changed between two results. It reads only the fields that every results file of format 1 has.
 */
package io.ifcegress.assessment.internal.compare;
