/**
 * Every way that people can move, and the shortest routes outside. The graph is built with JGraphT, and distances
 * within a room go from corner to corner.
 */
package io.ifcegress.routing.internal.graph;
