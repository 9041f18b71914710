/**
 * Lets a public type stand for an internal value. The project's other modules open it here, so that no public signature
 * names an internal type.
 */
package io.ifcegress.assessment.internal.handles;
