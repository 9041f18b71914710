package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The available safe egress time (ASET) beside the required one (RSET). Times are seconds from ignition.
 *
 * @param method {@code cvm2} or {@code pd7974}
 * @param margin the least ASET − RSET of anybody; null if every way stays tenable for as long as the fires were followed
 * @param spaces for each space that has people, the worst of all fires; the worst first
 * @param scenarios for each fire and case, the person who fares worst; the worst first
 * @param overDose the share of people who take more than the dose, over the first of the random trials; null with no trials
 */
public record SafeEgressResult(
        String method,
        @Nullable Double margin,
        List<Outcome> spaces,
        List<Outcome> scenarios,
        @Nullable Double overDose) {
    /**
     * How the people of one space fare in one fire.
     *
     * @param guid the space that they start in
     * @param aset when their worst place becomes untenable, or their dose too great; null if neither happens
     * @param rset when they leave that place, or else the building; null if they have no way out
     * @param dose the greatest fractional effective dose, of gases or of heat
     * @param governs {@code visibility}, {@code temperature}, {@code layer}, {@code gases}, {@code heat} or {@code noWayOut}; null if nothing does
     * @param place the GlobalId of that place
     * @param origin that of the fire room
     * @param scenario {@code challenging}, {@code doorsFail} or {@code exhaustFails} under C/VM2; {@code full} or {@code sparse} under PD 7974
     * @param detection the first of the four parts of RSET
     */
    public record Outcome(
            String guid,
            @Nullable Double aset,
            @Nullable Double rset,
            @Nullable Double margin,
            double dose,
            boolean safe,
            @Nullable String governs,
            @Nullable String place,
            String origin,
            String scenario,
            double detection,
            double alarm,
            double preMovement,
            @Nullable Double travel) {}
}
