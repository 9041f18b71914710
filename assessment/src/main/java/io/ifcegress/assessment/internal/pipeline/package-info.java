/**
 * The stages of a check in their order: basis, evacuation, rules and risk. The verdict is made here.
 */
package io.ifcegress.assessment.internal.pipeline;
