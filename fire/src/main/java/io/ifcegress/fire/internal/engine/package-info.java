/**
 * The way in to the fire models, and the range within which each can be trusted. Another program's results can stand in
 * for them.
 */
package io.ifcegress.fire.internal.engine;
