package io.ifcegress.testmodels.internal;

import java.util.List;

/** An IfcZone: a group of rooms, and of zones that were added earlier. */
public final class Zone extends Item<Zone> {
    final List<Item<?>> members;

    Zone(String name, String guid, List<Item<?>> members) {
        super(name, guid);
        this.members = members;
    }

    @Override
    Zone self() {
        return this;
    }

    public Zone occupants(int people) {
        return rawProperty("Pset_SpaceOccupancyRequirements", "OccupancyNumber", "IFCCOUNTMEASURE(" + people + ")");
    }
}
