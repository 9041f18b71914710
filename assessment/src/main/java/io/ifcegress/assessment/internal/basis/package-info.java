/**
 * The design basis: every input, resolved once from the settings, the model or a default. Beyond this package and the
 * mending, no stage reads settings.
 */
package io.ifcegress.assessment.internal.basis;
