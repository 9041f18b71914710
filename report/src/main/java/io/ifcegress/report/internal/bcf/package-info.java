/**
 * Findings as BCF topics. Each has a viewpoint and a snapshot of its place.
 */
package io.ifcegress.report.internal.bcf;
