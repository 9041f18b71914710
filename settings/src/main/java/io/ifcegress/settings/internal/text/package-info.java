/**
 * Text as people save and spell it. Encodings are told apart here, and the nearest known word is found for a slip.
 */
package io.ifcegress.settings.internal.text;
