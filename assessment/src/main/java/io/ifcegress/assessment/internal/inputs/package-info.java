/**
 * An input with its origin, and the ledger of what a run has used and noticed. The assumptions in the results are a
 * view of that ledger.
 */
package io.ifcegress.assessment.internal.inputs;
