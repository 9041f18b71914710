/**
 * What the names in a model mean, in several languages. The words are tables, and are hints that geometry may overrule.
 */
package io.ifcegress.ifc.internal.words;
