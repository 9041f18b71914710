package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Follows a fire through a network of compartments. A run shares nothing with any other. */
public final class ZoneModel {
    static final double LONGEST_STEP_S = 1;

    /** A run that needs shorter steps than this has failed. */
    private static final double SHORTEST_STEP_S = 1e-4;

    /** So has one that crawls on at more steps than this for each second so far. It bounds the work. */
    private static final int MOST_STEPS_PER_S = 500;

    /** A fire that starts at full size may take many seconds' steps at once. */
    private static final int SPARE_S = 60;

    private final Network network;
    private final Extent extent;
    private final double stepShare;
    private final Simulation simulation;
    private final Tenability[] watches;
    private final List<List<Sample>> series = new ArrayList<>();
    private long steps;

    /**
     * How long to run.
     *
     * @param longestS past the duration, the run goes on up to this time while a fire's compartment is tenable
     * @param sampleS whole seconds between samples, or 0 for none
     */
    public record Extent(double durationS, double longestS, int sampleS, HazardLimits limits) {
        public Extent(double durationS, double longestS, int sampleS) {
            this(durationS, longestS, sampleS, HazardLimits.USUAL);
        }

        public static Extent of(double durationS, int sampleS) {
            return new Extent(durationS, durationS, sampleS);
        }
    }

    private ZoneModel(Network network, Extent extent, double stepShare) {
        this.stepShare = stepShare;
        this.network = network;
        this.extent = extent;
        simulation = new Simulation(network, Math.max(extent.durationS(), extent.longestS()));
        watches = new Tenability[simulation.zones.length];
        for (int i = 0; i < watches.length; i++) {
            watches[i] = new Tenability(
                    simulation.zones[i],
                    simulation.enclosures[i],
                    network.compartments().get(i),
                    network.ambient(),
                    extent.limits());
            series.add(new ArrayList<>());
        }
    }

    public static ZoneResult run(Network network, Extent extent) throws FireFailure {
        return run(network, extent, 1);
    }

    /** With every step cut to a share of its length, to show what depends on the step. */
    static ZoneResult run(Network network, Extent extent, double stepShare) throws FireFailure {
        return new ZoneModel(network, extent, stepShare).run();
    }

    private ZoneResult run() throws FireFailure {
        int second = 0;
        sample(second);
        while (second < extent.durationS() || (second < extent.longestS() && !fireRoomsAreBlocked())) {
            tick(second);
            sample(++second);
        }
        return new ZoneResult(
                Stream.of(watches).map(Tenability::criticalTimes).toList(),
                series.stream().map(List::copyOf).toList(),
                simulation.detectors.trippedS(),
                second,
                simulation.balance());
    }

    private boolean fireRoomsAreBlocked() {
        return network.fires().stream().allMatch(fire -> watches[fire.compartment()].isBlocked());
    }

    /** The gas takes as many steps as it needs to pass one of the linings' ticks. */
    private void tick(int second) throws FireFailure {
        double leftS = Conduction.TICK_S;
        while (leftS > 0) {
            double timeS = second + Conduction.TICK_S - leftS;
            if (!(simulation.advisedStepS >= SHORTEST_STEP_S)
                    || ++steps * stepShare > (long) MOST_STEPS_PER_S * (second + SPARE_S)) {
                throw FireFailure.ofSolver(timeS);
            }
            double stepS = leftS / Math.ceil(leftS / (stepShare * Math.min(LONGEST_STEP_S, simulation.advisedStepS)));
            if (simulation.step(timeS, stepS)) {
                if (!simulation.isPhysical()) {
                    throw FireFailure.ofSolver(timeS);
                }
                leftS -= stepS;
                for (Tenability watch : watches) {
                    watch.observe(timeS + stepS, stepS);
                }
            }
        }
        for (Enclosure enclosure : simulation.enclosures) {
            enclosure.endTick();
        }
    }

    private void sample(int second) {
        if (extent.sampleS() > 0 && second % extent.sampleS() == 0) {
            double extinction = network.ambient().extinctionM2PerKg();
            for (Zone zone : simulation.zones) {
                series.get(zone.index)
                        .add(new Sample(
                                second,
                                zone.interfaceM,
                                zone.upper.temperatureK - Ambient.ZERO_C,
                                zone.lower.temperatureK - Ambient.ZERO_C,
                                extinction * zone.upper.kgPerM3(Layer.SOOT),
                                extinction * zone.lower.kgPerM3(Layer.SOOT),
                                simulation.enclosures[zone.index].heatFluxWPerM2(),
                                zone.heatReleaseW,
                                zone.upper.gases(),
                                zone.lower.gases()));
            }
        }
    }
}
