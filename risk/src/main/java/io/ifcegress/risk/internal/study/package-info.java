/**
 * Runs every scenario and holds each person's times against the blocking times. It gives Q_B for each space and for the
 * building, and the findings that explain them.
 */
package io.ifcegress.risk.internal.study;
