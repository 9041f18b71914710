/**
 * Which protection systems the codes require of a building. The answers are a table over a few measured facts, and say
 * "unknown" where a model cannot tell.
 */
package io.ifcegress.rules.internal.protection;
