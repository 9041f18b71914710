/**
 * Fires in rooms: which rooms burn, which exit is blocked, and when people set off. A fire is worked out once here and
 * set against several evacuations.
 */
package io.ifcegress.risk.internal.scenario;
