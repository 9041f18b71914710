/**
 * Doubts about the model that no engine raises, such as rooms with no way out or of unknown use. Each becomes a
 * finding.
 */
package io.ifcegress.assessment.internal.checks;
