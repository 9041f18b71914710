package io.ifcegress.routing.internal.graph;

/**
 * A place to start from, and the way out of its space.
 *
 * @param spot which of the space's spots it is
 * @param walkM from there to where the crossing starts
 * @param totalM from there to the outside, through the middle of each door
 * @param cost what routes are chosen by: the level walk that would take as long, plus the penalties
 */
public record Start(int spot, Segment crossing, double walkM, double totalM, double cost) {}
