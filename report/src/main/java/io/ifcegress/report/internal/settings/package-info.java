/**
 * The commented settings file that {@code egress init} writes. It is made from the results of a check with no settings.
 */
package io.ifcegress.report.internal.settings;
