/**
 * The list of risk methods. Each method is a package of its own, with its tables.
 */
package io.ifcegress.risk.internal;
