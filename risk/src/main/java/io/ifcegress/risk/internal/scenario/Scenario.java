package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.risk.internal.method.FireReason;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A fire in one room.
 *
 * @param origin the fire room
 * @param blockedLink the exit that it blocks from the start, or {@link Routes#NONE}
 * @param equalLinks other exits that are as large, of which the study blocks the one that does most harm
 * @param share of the building's fires that it stands for. Those of a study add up to 1.
 * @param spread which of the ways of spreading the people over the rooms it meets; 0 for the usual one
 * @param detectedS when its detector trips, or {@link #UNDETECTED}
 */
public record Scenario(
        int origin,
        FireRoom room,
        Sight sight,
        DesignFire fire,
        int blockedLink,
        List<Integer> equalLinks,
        Set<FireReason> reasons,
        double share,
        int spread,
        double detectedS) {
    /** In place of a time of detection, where the start time does not go by one. */
    public static final double UNDETECTED = Double.POSITIVE_INFINITY;

    /**
     * Where the fire is seen at once: its own space, and those that no wall parts from it. To the method they are one room.
     *
     * @param areaM2 of them all
     */
    public record Sight(Set<Integer> spaces, double areaM2) {}

    public Scenario withFire(DesignFire other) {
        return new Scenario(origin, room, sight, other, blockedLink, equalLinks, reasons, share, spread, detectedS);
    }

    public Scenario withSpread(int other) {
        return new Scenario(origin, room, sight, fire, blockedLink, equalLinks, reasons, share, other, detectedS);
    }

    public Scenario blocking(int link) {
        return new Scenario(origin, room, sight, fire, link, List.of(), reasons, share, spread, detectedS);
    }

    public Scenario detectedAt(double timeS) {
        return new Scenario(origin, room, sight, fire, blockedLink, equalLinks, reasons, share, spread, timeS);
    }

    /** One for each of the exits that it might block. */
    public List<Scenario> variants() {
        return Stream.concat(Stream.of(blockedLink), equalLinks.stream())
                .map(link ->
                        new Scenario(origin, room, sight, fire, link, List.of(), reasons, share, spread, detectedS))
                .toList();
    }
}
