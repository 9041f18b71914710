package io.ifcegress.risk.internal.method;

import java.util.Map;

/**
 * Who a method takes to be in a building. Kinds of people are named as their profiles are.
 *
 * @param usual the kind of all who belong to no group
 */
public record GroupMix(String usual, Map<String, Double> shares) {}
