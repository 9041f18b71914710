/**
 * Fires for other programs and from them. Scenarios are exported to CFAST and FDS, and their results stand in for our
 * own.
 */
package io.ifcegress.assessment.internal.exchange;
