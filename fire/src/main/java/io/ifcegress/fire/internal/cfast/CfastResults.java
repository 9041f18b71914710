package io.ifcegress.fire.internal.cfast;

import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.exchange.Readings;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.zone.ZoneModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads CFAST's spreadsheets for a case that {@link CfastWriter} wrote. */
public final class CfastResults {
    private static final int HEADINGS = 4;

    /** ρT over the molar mass of moist air, by CFAST's gas constant: kg K/m³ for each g/mol of a pure gas. */
    private static final double DENSITY_K = 101_325 / 289.14 / 28.72;

    private static final double AMBIENT_KW_PER_M2 = 0.4187;

    private final HazardLimits limits;
    private final Readings layers;
    private final Readings devices;

    private CfastResults(HazardLimits limits, Readings layers, Readings devices) {
        this.limits = limits;
        this.layers = layers;
        this.devices = devices;
    }

    /** Compartments that the case had no room for keep the times of our own zone model. */
    public static FireSpread read(Handover scenario, String compartments, String devices) throws FireFailure {
        double neededS = scenario.fire.durationS();
        var results = new CfastResults(
                scenario.rooms.limits(),
                new Readings(compartments, scenario.name + "_compartments.csv", HEADINGS, 0, 0),
                new Readings(devices, scenario.name + "_devices.csv", HEADINGS, 0, 0));
        List<Compartment> rooms = scenario.network.compartments();
        List<Integer> kept = CfastWriter.kept(scenario.network);
        List<CriticalTimes> times = new ArrayList<>(
                kept.size() == rooms.size()
                        ? Collections.nCopies(rooms.size(), CriticalTimes.NEVER)
                        : ZoneModel.run(scenario.network, ZoneModel.Extent.of(neededS, 0))
                                .criticalTimes());
        for (int i = 0; i < kept.size(); i++) {
            times.set(kept.get(i), results.criticalTimes(rooms.get(kept.get(i)), "_" + (i + 1)));
        }
        boolean blocked =
                kept.stream().allMatch(room -> Double.isFinite(times.get(room).blockingTimeS()));
        return FireSpread.of(
                "cfast",
                scenario.rooms.bySpace(times::get),
                Math.min(results.layers.knownUntilS(neededS, blocked), results.devices.knownUntilS(neededS, blocked)));
    }

    private CriticalTimes criticalTimes(Compartment room, String suffix) throws FireFailure {
        double[] celsius = atHead(room, "T" + suffix);
        Map<Hazard, Double> times = new EnumMap<>(Hazard.class);
        times.put(Hazard.TEMPERATURE, layers.criticalS(Hazard.TEMPERATURE, celsius, limits.get(Hazard.TEMPERATURE)));
        // Optical density is to base 10, and is negated so that it falls as visibility does.
        double limitPerM = Figures.get("visibilityFactor") / (room.criteria().sightM() * Math.log(10));
        times.put(
                Hazard.VISIBILITY,
                layers.criticalS(
                        Hazard.VISIBILITY,
                        Arrays.stream(atHead(room, "OD" + suffix))
                                .map(od -> -od)
                                .toArray(),
                        -limitPerM));
        times.put(Hazard.OXYGEN, gasS(Hazard.OXYGEN, atHead(room, "O2" + suffix), celsius, 2 * Formula.O));
        times.put(Hazard.CO2, gasS(Hazard.CO2, atHead(room, "CO2" + suffix), celsius, Formula.C + 2 * Formula.O));
        times.put(Hazard.CO, gasS(Hazard.CO, atHead(room, "CO" + suffix), celsius, Formula.C + Formula.O));
        times.put(Hazard.HCL, gasS(Hazard.HCL, atHead(room, "HCL" + suffix), celsius, Formula.H + Formula.CL));
        times.put(
                Hazard.HEAT_FLUX,
                devices.criticalS(
                        Hazard.HEAT_FLUX,
                        devices.column("TRGFLXI" + suffix),
                        AMBIENT_KW_PER_M2 + limits.get(Hazard.HEAT_FLUX) / 1000));
        return new CriticalTimes(times);
    }

    private double gasS(Hazard hazard, double[] molePercent, double[] celsius, double gramsPerMole) {
        double[] kgPerM3 = new double[celsius.length];
        Arrays.setAll(kgPerM3, i -> molePercent[i] / 100 * gramsPerMole * DENSITY_K / (celsius[i] + Ambient.ZERO_C));
        return layers.criticalS(hazard, kgPerM3, limits.get(hazard));
    }

    /** A shaft has the upper layer's columns only. */
    private double[] atHead(Compartment room, String quantity) throws FireFailure {
        double[] values = layers.column("UL" + quantity);
        if (room.kind() != Compartment.Kind.MIXED) {
            double[] lower = layers.column("LL" + quantity);
            double[] interfaceM = layers.column("HGT" + quantity.substring(quantity.indexOf('_')));
            double headM = room.headM(limits.headM());
            Arrays.setAll(values, i -> interfaceM[i] <= headM ? values[i] : lower[i]);
        }
        return values;
    }
}
