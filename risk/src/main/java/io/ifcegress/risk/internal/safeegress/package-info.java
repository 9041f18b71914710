/**
 * The comparison of available with required safe egress time, by C/VM2 or PD 7974. It takes the rooms and routes of a
 * risk study, and has its own fires, start times and criteria.
 */
package io.ifcegress.risk.internal.safeegress;
