/**
 * The named figures of the fire models. They are one table, with their sources.
 */
package io.ifcegress.fire.internal.figures;
