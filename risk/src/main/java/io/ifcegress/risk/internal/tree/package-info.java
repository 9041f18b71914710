/**
 * The event tree of the protection systems. Its risks stand beside Q_B and change no verdict.
 */
package io.ifcegress.risk.internal.tree;
