/**
 * Traces the line that people walk up a stair or a ramp. It works from the upward faces of the shapes, whatever the
 * model calls them.
 */
package io.ifcegress.ifc.internal.stairs;
