/**
 * MChS Order 1140 of 2022, which is in force. Its figures are in a table, each with its clause and how well it is
 * known. What it keeps from Order 382 is taken from that package.
 */
package io.ifcegress.risk.internal.order1140;
