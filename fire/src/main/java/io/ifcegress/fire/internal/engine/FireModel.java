package io.ifcegress.fire.internal.engine;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Networks;
import io.ifcegress.fire.internal.design.AnalyticalFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Order 382's ways to find blocking times. A run does no input or output, and shares no state. */
public enum FireModel {
    /** Two layers in each compartment. */
    ZONE,
    /** One mixed zone in each compartment, read at head height by the analytical formulas' factor z. */
    INTEGRAL,
    /** Closed formulas for the fire room alone. No protection system acts. */
    ANALYTICAL;

    /** A fire room that is tenable for this long is taken never to be blocked. */
    private static final double LONGEST_S = 1800;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean followsSmoke() {
        return this != ANALYTICAL;
    }

    public FireSpread run(Compartments rooms, FireCase fire) throws FireFailure {
        // A space in the open air has no compartment, and is judged as though it were a room.
        if (this == ANALYTICAL || rooms.of(fire.origin()).isEmpty()) {
            CriticalTimes times =
                    AnalyticalFire.criticalTimes(rooms.fireRoom(fire.origin()), fire.fire(), rooms.limits());
            return FireSpread.of(ANALYTICAL.key(), Map.of(fire.origin(), times), Double.POSITIVE_INFINITY);
        }
        FireSpread spread = follow(rooms, fire);
        Compartments sealed = rooms.sealed();
        return sealed == null ? spread : spread.orSooner(follow(sealed, fire));
    }

    /** When the fire room's smoke detector trips; infinite if not within the fire's duration. */
    public double detectionS(Compartments rooms, FireCase fire) throws FireFailure {
        if (rooms.of(fire.origin()).isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Network network = Networks.of(rooms, fire, this == INTEGRAL);
        return trippedS(
                network,
                ZoneModel.run(network, ZoneModel.Extent.of(fire.durationS(), 0)),
                network.fires().get(0).compartment(),
                Detector.Kind.SMOKE);
    }

    /** When the hazards reach each space up to the fire's duration, with the fire room's own doors all open or all shut. */
    public Map<Integer, CriticalTimes> withDoors(Compartments rooms, FireCase fire, boolean open) throws FireFailure {
        if (rooms.of(fire.origin()).isEmpty()) {
            return Map.of();
        }
        Network network = Networks.withDoors(rooms, fire, this == INTEGRAL, open);
        return rooms.bySpace(
                ZoneModel.run(network, ZoneModel.Extent.of(fire.durationS(), 0)).criticalTimes()::get);
    }

    private FireSpread follow(Compartments rooms, FireCase fire) throws FireFailure {
        Network network = Networks.of(rooms, fire, this == INTEGRAL);
        ZoneResult result = ZoneModel.run(
                network, new ZoneModel.Extent(fire.durationS(), LONGEST_S, fire.sampleS(), rooms.limits()));
        Map<Integer, List<Sample>> series = new TreeMap<>();
        for (int space = 0;
                fire.sampleS() > 0 && space < rooms.building().spaces().size();
                space++) {
            int index = space;
            rooms.of(space).stream()
                    .min(Comparator.comparingDouble(
                            part -> result.criticalTimes().get(part).blockingTimeS()))
                    .ifPresent(first -> series.put(index, result.series().get(first)));
        }
        int origin = network.fires().get(0).compartment();
        return new FireSpread(
                key(),
                rooms.bySpace(result.criticalTimes()::get),
                result.endS(),
                trippedS(network, result, origin, Detector.Kind.SMOKE),
                trippedS(network, result, origin, Detector.Kind.SPRINKLER),
                series);
    }

    private static double trippedS(Network network, ZoneResult result, int compartment, Detector.Kind kind) {
        return IntStream.range(0, network.detectors().size())
                .filter(i -> network.detectors().get(i).kind() == kind
                        && network.detectors().get(i).compartment() == compartment)
                .mapToDouble(result.trippedS()::get)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
