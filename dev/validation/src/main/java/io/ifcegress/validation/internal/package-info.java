/**
 * Writes the validation page, on which the engines stand beside measurements. It is no part of the product.
 */
package io.ifcegress.validation.internal;
