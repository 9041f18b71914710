/**
 * Schemes of segments as files. A written one is run with no model, and a building's is written out.
 */
package io.ifcegress.assessment.internal.scheme;
