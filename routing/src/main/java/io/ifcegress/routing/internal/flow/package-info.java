/**
 * The three models of people's movement, behind one interface. They see a scheme of segments and no building.
 */
package io.ifcegress.routing.internal.flow;
