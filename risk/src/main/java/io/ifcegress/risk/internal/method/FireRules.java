package io.ifcegress.risk.internal.method;

import java.util.Map;

/**
 * What a method prescribes for its fires.
 *
 * @param floorShare the greatest burning area over the room's floor
 * @param loads by the name of a usual fire load, the one that the method puts in its place
 * @param detectorPercentPerM the obscuration at which a smoke detector trips
 * @param sprinklersMustOpen sprinklers slow the fire only once they have opened, and not from its start
 */
public record FireRules(
        double floorShare, Map<String, String> loads, double detectorPercentPerM, boolean sprinklersMustOpen) {}
