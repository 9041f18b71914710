/**
 * Solids and meshes, and their sections in plan. They hold as much of a shape as rooms, doors and stairs need.
 */
package io.ifcegress.ifc.internal.shape;
