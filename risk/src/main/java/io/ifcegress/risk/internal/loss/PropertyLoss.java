package io.ifcegress.risk.internal.loss;

import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.risk.internal.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The floor that is lost in a year: three kinds of fire in every room, each with the door open and shut.
 *
 * @param sprinklers the chance that they work, which keeps a fire from flashover; 0 if there are none
 * @param burnsS until the brigade stops the spread
 */
public record PropertyLoss(double firesPerYear, double sprinklers, double burnsS) {
    /** FiRECAM's shares for Canadian offices, as Yakush and Esmansky (2009, part I) give them. */
    private static final double SMOULDERING_SHARE = 0.22;

    private static final double FLAMING_SHARE = 0.54;
    private static final double FLASHOVER_SHARE = 0.24;

    /** FiRECAM's sizes and damages were not found. These are ours: a smouldering cushion, and one piece of furniture. */
    private static final double SMOULDERING_W = 5e3;

    private static final double FLAMING_W = 250e3;

    /** Ours too. A room that has only filled with smoke is cleaned, and not rebuilt. */
    private static final double SMOKE_SHARE = 0.1;

    /** A plain door is as likely open as shut. One with a closer fails as often as Order 1140 takes it to. */
    private static final double PLAIN_OPEN = 0.5;

    private static final double CLOSER_OPEN = 0.3;

    /** Where the hazards of one fire get to. */
    @FunctionalInterface
    public interface Spread {
        Map<Integer, CriticalTimes> of(int origin, DesignFire fire, boolean doorOpen) throws FireFailure;
    }

    /** By space, square metres a year. */
    public double[] bySpaceM2(Building building, List<Scenario> scenarios, Spread spread) {
        var lostM2 = new double[building.spaces().size()];
        // Summed in their order, so that the threads do not show in the last digit.
        for (Map<Integer, Double> shares : scenarios.parallelStream()
                .map(scenario -> shares(building, scenario, spread))
                .toList()) {
            shares.forEach((space, share) -> lostM2[space] +=
                    firesPerYear * share * building.spaces().get(space).areaM2());
        }
        return lostM2;
    }

    /** The share of each space that this room's fires take, for each fire in the building. */
    private Map<Integer, Double> shares(Building building, Scenario scenario, Spread spread) {
        int origin = scenario.origin();
        List<Door> doors = building.doors().stream()
                .filter(door -> !door.closed()
                        && (door.from().space() == origin || door.to().space() == origin))
                .toList();
        double open = doors.isEmpty()
                ? 1
                : doors.stream().allMatch(door -> door.operation().selfClosing()) ? CLOSER_OPEN : PLAIN_OPEN;
        Map<Integer, Double> shares = new TreeMap<>();
        for (boolean doorOpen : open == 1 ? List.of(true) : List.of(true, false)) {
            double chance = scenario.share() * (doorOpen ? open : 1 - open);
            DesignFire fire = scenario.fire();
            add(
                    shares,
                    chance * SMOULDERING_SHARE,
                    damage(building, origin, fire.peakingAt(SMOULDERING_W), doorOpen, spread));
            add(
                    shares,
                    chance * (FLAMING_SHARE + sprinklers * FLASHOVER_SHARE),
                    damage(building, origin, fire.peakingAt(FLAMING_W), doorOpen, spread));
            Map<Integer, Double> flashover = damage(building, origin, fire, doorOpen, spread);
            flashover.put(origin, 1.0);
            add(shares, chance * (1 - sprinklers) * FLASHOVER_SHARE, flashover);
        }
        return shares;
    }

    /** A space is lost once it is too hot to stand in. A fire that cannot be worked out takes its whole storey. */
    private static Map<Integer, Double> damage(
            Building building, int origin, DesignFire fire, boolean doorOpen, Spread spread) {
        Map<Integer, Double> shares = new TreeMap<>();
        try {
            spread.of(origin, fire, doorOpen).forEach((space, times) -> {
                if (Double.isFinite(times.blockingTimeS())) {
                    shares.put(space, Double.isFinite(times.timeS(Hazard.TEMPERATURE)) ? 1 : SMOKE_SHARE);
                }
            });
        } catch (FireFailure unknown) {
            IntStream.range(0, building.spaces().size())
                    .filter(space -> building.spaces().get(space).isUsed()
                            && building.spaces().get(space).storey()
                                    == building.spaces().get(origin).storey())
                    .forEach(space -> shares.put(space, 1.0));
        }
        return shares;
    }

    private static void add(Map<Integer, Double> shares, double chance, Map<Integer, Double> damage) {
        damage.forEach((space, share) -> shares.merge(space, chance * share, Double::sum));
    }
}
