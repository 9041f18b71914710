package io.ifcegress.assessment;

import org.jspecify.annotations.Nullable;

/**
 * The figures for one space.
 *
 * @param storey the storey's name
 * @param area that of the footprint
 * @param derived found from walls, with no IfcSpace behind it
 * @param ignored why the space takes no part, or null
 * @param travelDistance from the farthest point to the outside
 * @param exit the GlobalId of the door, opening or stair at which that way ends
 * @param egressTime when its last person is outside, from ignition
 * @param blockingTime the least over the scenarios
 * @param risk Q_B for a person who starts at the farthest point; null if no scenario assessed the space or its way out
 * @param originRisk the building's Q_B for a fire that starts here; null if no scenario has one
 * @param safetyMargin the least 0.8 t_бл − (t_р + t_нэ) on the way out, over the scenarios; null if nothing there is blocked
 * @param dwelling the number, from 1, of the house or flat that it lies in; null if in none
 * @param mark its number on the drawings; null if it has none
 * @param commonPath the longest way from it before the ways to two exits part; null if no rule set was applied to it
 * @param codeTravelDistance from its farthest point to the outside or an enclosed stair, as the codes measure it
 * @param loadFactor the floor for each person by which its occupants were counted; null if they were not
 */
public record SpaceResult(
        String guid,
        String name,
        String longName,
        String storey,
        String use,
        double area,
        boolean derived,
        @Nullable String ignored,
        boolean reachable,
        int occupants,
        @Nullable Double travelDistance,
        @Nullable String exit,
        @Nullable Double egressTime,
        @Nullable Double blockingTime,
        @Nullable Double risk,
        @Nullable Double originRisk,
        @Nullable Double safetyMargin,
        @Nullable Integer dwelling,
        @Nullable String mark,
        @Nullable Double commonPath,
        @Nullable Double codeTravelDistance,
        @Nullable Double loadFactor) {

    /** With the components of release 0.1.0. */
    public SpaceResult(
            String guid,
            String name,
            String longName,
            String storey,
            String use,
            double area,
            boolean derived,
            @Nullable String ignored,
            boolean reachable,
            int occupants,
            @Nullable Double travelDistance,
            @Nullable String exit,
            @Nullable Double egressTime,
            @Nullable Double blockingTime,
            @Nullable Double risk,
            @Nullable Double originRisk,
            @Nullable Double safetyMargin) {
        this(
                guid,
                name,
                longName,
                storey,
                use,
                area,
                derived,
                ignored,
                reachable,
                occupants,
                travelDistance,
                exit,
                egressTime,
                blockingTime,
                risk,
                originRisk,
                safetyMargin,
                null,
                null,
                null,
                null,
                null);
    }

    /** The number and the name together, as a drawing would show them. */
    public String label() {
        String label = (longName.equals(name) ? name : name + " " + longName).strip();
        return label.isEmpty() ? guid : label;
    }
}
