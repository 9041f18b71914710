/**
 * How many digits a result keeps. Rounding in one place keeps results the same from one machine to the next.
 */
package io.ifcegress.core.internal.numbers;
