/**
 * The public Java API: {@link io.ifcegress.assessment.Assessor} checks a model and gives results. Everything in this
 * package keeps working in later releases.
 */
package io.ifcegress.assessment;
