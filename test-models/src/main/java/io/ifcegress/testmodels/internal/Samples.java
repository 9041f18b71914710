package io.ifcegress.testmodels.internal;

/** Small buildings for the tests of the outputs and the command. */
public final class Samples {
    private Samples() {}

    /** An office for four, off a corridor with an exit. */
    public static TestBuilding office() {
        var building = new TestBuilding("Office");
        groundFloor(building, "Office");
        return building;
    }

    /** The office, and beside it a room for three that has no door. */
    public static TestBuilding withSealedRoom() {
        var building = new TestBuilding("Sealed");
        groundFloor(building, "Office").room("3", "Meeting room", 0, 4, 6, 8).occupants(3);
        return building;
    }

    /** Two offices of different sizes on one corridor, so that trials have more than one fire to draw from. */
    public static TestBuilding twoOffices() {
        var building = new TestBuilding("Offices");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).door("D1", 3, 2, 1);
        ground.room("2", "Office", 6, 2, 14, 8).door("D2", 10, 2, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        return building;
    }

    public static Storey groundFloor(TestBuilding building, String officeName) {
        Storey ground = building.storey("Ground", 0);
        ground.room("1", officeName, 0, 0, 6, 4).occupants(4).door("D1", 6, 2, 1.0);
        ground.room("2", "Corridor", 6, 0, 8, 12).door("Exit", 7, 12, 1.2);
        return ground;
    }
}
