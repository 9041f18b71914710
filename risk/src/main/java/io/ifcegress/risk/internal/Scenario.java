package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.DesignFire;
import io.ifcegress.fire.internal.FireRoom;

/**
 * A fire in one room.
 *
 * @param origin the fire room
 * @param blockedLink the exit that it blocks from the start, or {@link Routes#NONE}
 */
public record Scenario(int origin, FireRoom room, DesignFire fire, int blockedLink) {}
