package io.ifcegress.testmodels.internal;

/** A corridor with two rooms that face each other at one end, and two exits at the other. */
public final class SharedCorridor {
    private SharedCorridor() {}

    public static TestBuilding of(double widthM, int peopleARoom) {
        var building = new TestBuilding("Corridor");
        Storey ground = building.storey("Ground", 0);
        double north = widthM + 0.2;
        var corridor = ground.room("C", "Corridor", 0, 0, 16, north);
        corridor.door("Exit S", 14.8, 0, 1.6);
        corridor.door("Exit N", 14.8, north, 1.6);
        ground.room("S", "Office", 0, -12, 10, 0).occupants(peopleARoom).door("Door S", 2, 0, 1.6);
        ground.room("N", "Office", 0, north, 10, north + 12)
                .occupants(peopleARoom)
                .door("Door N", 2, north, 1.6);
        return building;
    }
}
