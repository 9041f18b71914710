/**
 * FDS's files. A scenario is written on a grid, and the readings of its devices are read back.
 */
package io.ifcegress.fire.internal.fds;
