/**
 * The index methods, such as FRAME and MESERI. Each is a table of factors and formulas, which one engine works out
 * from what the model and the settings give. None has a part in the verdict.
 */
package io.ifcegress.assessment.internal.index;
