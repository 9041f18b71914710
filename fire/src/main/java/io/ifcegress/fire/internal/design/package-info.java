/**
 * What burns and what acts on it: fire loads, their growth, sprinklers and exhaust. The analytical formulas for the
 * fire room are here too.
 */
package io.ifcegress.fire.internal.design;
