/**
 * The search for remedies. Levers are typed changes to the settings, and a judge checks each design within a counted
 * budget.
 */
package io.ifcegress.advice.internal;
