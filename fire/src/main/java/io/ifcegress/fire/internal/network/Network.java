package io.ifcegress.fire.internal.network;

import java.util.List;

/** All that the zone model needs. Compartments and detectors are referred to by their index. */
public record Network(
        Ambient ambient,
        List<Compartment> compartments,
        List<WallVent> wallVents,
        List<FloorVent> floorVents,
        List<Fan> fans,
        List<Fire> fires,
        List<Detector> detectors) {
    public static final int OUTSIDE = -1;

    public Network {
        compartments = List.copyOf(compartments);
        wallVents = List.copyOf(wallVents);
        floorVents = List.copyOf(floorVents);
        fans = List.copyOf(fans);
        fires = List.copyOf(fires);
        detectors = List.copyOf(detectors);
    }
}
