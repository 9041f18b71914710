/**
 * People placed in a building, each with a route, and the evacuation that follows. The routes are cut into segments
 * here, for a flow model to time.
 */
package io.ifcegress.routing.internal;
