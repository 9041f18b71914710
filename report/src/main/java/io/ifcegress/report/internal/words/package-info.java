/**
 * Words and numbers in the reader's language. The headline is worded once here, for the terminal and for the page.
 */
package io.ifcegress.report.internal.words;
