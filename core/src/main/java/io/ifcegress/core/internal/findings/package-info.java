/**
 * What a check tells the user besides its figures: faults of the design, doubts about the model, and assumptions. Every
 * module makes these, and only the results put them into a language.
 */
package io.ifcegress.core.internal.findings;
