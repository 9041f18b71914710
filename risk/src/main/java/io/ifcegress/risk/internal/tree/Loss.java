package io.ifcegress.risk.internal.tree;

import io.ifcegress.risk.internal.tree.Reliabilities.Branch;

/**
 * What one fire does in one period of the day, on one branch of the tree.
 *
 * @param share of the building's fires that it stands for
 * @param people all who are in the building then
 * @param areaM2 that of the rooms in which the casualties started
 */
public record Loss(double share, double hours, int people, Branch branch, int casualties, double areaM2) {}
