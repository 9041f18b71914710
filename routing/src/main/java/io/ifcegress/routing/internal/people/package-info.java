/**
 * How many people are in each space, and of what kinds. The densities are a table, with their sources.
 */
package io.ifcegress.routing.internal.people;
