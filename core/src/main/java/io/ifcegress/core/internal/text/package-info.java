/**
 * Words for the user, kept as values until the language is known, and the exception that refuses bad input. Each module
 * keeps its own catalogues of messages.
 */
package io.ifcegress.core.internal.text;
