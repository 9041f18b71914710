package io.ifcegress.testmodels.internal;

import java.util.function.Consumer;

/** The smallest building that has a corridor. */
public final class Offices {
    private Offices() {}

    /**
     * <pre>
     *   +--------+-------+
     *   | Office | Hall  |     4 people and 10
     *   +--D1----+--D2---+
     *  Exit   Corridor   |
     *   +----------------+
     * </pre>
     */
    public static TestBuilding with(Consumer<Storey> more) {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(4).door("D1", 3, 2, 1);
        ground.room("2", "Hall", 6, 2, 14, 8).occupants(10).door("D2", 10, 2, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        more.accept(ground);
        return building;
    }
}
