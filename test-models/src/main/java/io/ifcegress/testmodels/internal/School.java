package io.ifcegress.testmodels.internal;

import java.nio.file.Path;
import java.util.Map;

/**
 * The sample: a three-storey school with an assembly hall.
 *
 * <pre>
 *                     +-------------+
 *                exit |    hall     | exit
 *   +---+----+--------++-----------++--------+----+---+
 *   | A | WC |        | recreation  |        | WC | B |    A and B are the stairs, each with its own exit
 *   +---+----+--------+             +--------+----+---+
 *   |                    corridor                     |
 *   +-------+-------+--------+--------+-------+-------+
 *   | class | class | class  | class  | class | class |    on the ground floor, the lobby is in the middle
 *   +-------+-------+--------+--------+-------+-------+
 * </pre>
 */
public final class School {
    /** The two doors that are too narrow in the failing copy: a classroom's, and the exit from a stair. */
    public static final Map<String, Double> NARROW_DOORS_M = Map.of("D203", 0.8, "Exit B", 1.0);

    private static final double STOREY_M = 3.6;
    private static final double BAY_M = 8.4;
    private static final double LENGTH_M = 6 * BAY_M;
    private static final double CORRIDOR_SOUTH = 7.2;
    private static final double CORRIDOR_NORTH = 10.6;
    private static final double NORTH = 17.8;
    private static final double STAIRWELL_M = 3.4;
    private static final double SINGLE_DOOR_M = 1.1;
    private static final double DOUBLE_DOOR_M = 1.6;
    private static final double EXIT_M = 1.8;
    private static final int CLASS_SIZE = 25;

    private final TestBuilding building = new TestBuilding("Sample school").unit(LengthUnit.MILLIMETRE);
    private final Map<String, Double> changedDoorsM;

    private School(Map<String, Double> changedDoorsM) {
        this.changedDoorsM = changedDoorsM;
        groundFloor(building.storey("Ground floor", 0));
        upperFloor(building.storey("First floor", STOREY_M), 200, "Physics laboratory", "Library");
        upperFloor(building.storey("Second floor", 2 * STOREY_M), 300, "Chemistry laboratory", "Art classroom");
    }

    public static TestBuilding passing() {
        return new School(Map.of()).building;
    }

    public static TestBuilding withNarrowDoors() {
        return new School(NARROW_DOORS_M).building;
    }

    /** Writes both samples into the folder that is named. */
    public static void main(String[] arguments) {
        passing().writeTo(Path.of(arguments[0], "school.ifc"));
        withNarrowDoors().writeTo(Path.of(arguments[0], "school-narrow-doors.ifc"));
    }

    private void groundFloor(Storey storey) {
        core(storey, 100);
        southRoom(storey, 101, "Classroom", 0).occupants(CLASS_SIZE);
        southRoom(storey, 102, "Classroom", 1).occupants(CLASS_SIZE);
        southRoom(storey, 103, "Cloakroom", 2).occupants(2);
        Room lobby = storey.room("104", "Entrance lobby", 3 * BAY_M, 0, 4 * BAY_M, CORRIDOR_SOUTH)
                .occupants(0);
        storey.noWall(3 * BAY_M, CORRIDOR_SOUTH, 4 * BAY_M, CORRIDOR_SOUTH);
        exit(lobby, "Main entrance", 3.5 * BAY_M, 0);
        southRoom(storey, 105, "Staff office", 4).occupants(8);
        southRoom(storey, 106, "Classroom", 5).occupants(CLASS_SIZE);
        northRoom(storey, 108, "Dining room", BAY_M, 18).occupants(40);
        northRoom(storey, 110, "Workshop", 32.4, 5 * BAY_M).occupants(14);

        Room hall = storey.room("115", "Assembly hall", 16.2, NORTH, 34.2, 29.8);
        hall.height(6).occupants(120);
        door(hall, "D115", LENGTH_M / 2, NORTH, DOUBLE_DOOR_M);
        exit(hall, "Hall exit west", 16.2, 26.8);
        exit(hall, "Hall exit east", 34.2, 26.8);
    }

    private void upperFloor(Storey storey, int hundred, String laboratory, String other) {
        core(storey, hundred);
        for (int bay = 0; bay < 6; bay++) {
            southRoom(storey, hundred + 1 + bay, "Classroom", bay).occupants(CLASS_SIZE);
        }
        northRoom(storey, hundred + 8, laboratory, BAY_M, 18).occupants(14);
        northRoom(storey, hundred + 10, other, 32.4, 5 * BAY_M).occupants(14);
    }

    /** What every storey has: the corridor, the recreation area that opens off it, the toilets and the stairs. */
    private void core(Storey storey, int hundred) {
        storey.room("" + (hundred + 12), "Corridor", 0, CORRIDOR_SOUTH, LENGTH_M, CORRIDOR_NORTH);
        storey.room("" + (hundred + 9), "Recreation corridor", 18, CORRIDOR_NORTH, 32.4, NORTH)
                .occupants(0);
        storey.noWall(18, CORRIDOR_NORTH, 32.4, CORRIDOR_NORTH);
        storey.column(22.8, CORRIDOR_NORTH + 0.4, 0.4);
        storey.column(27.6, CORRIDOR_NORTH + 0.4, 0.4);
        northRoom(storey, hundred + 7, "Toilets", STAIRWELL_M, BAY_M);
        northRoom(storey, hundred + 11, "Toilets", 5 * BAY_M, LENGTH_M - STAIRWELL_M);
        stairwell(storey, hundred + 13, "A", 0, 0);
        stairwell(storey, hundred + 14, "B", LENGTH_M - STAIRWELL_M, LENGTH_M);
    }

    private void stairwell(Storey storey, int number, String letter, double west, double gable) {
        Room well = storey.room("" + number, "Stair " + letter, west, CORRIDOR_NORTH, west + STAIRWELL_M, NORTH);
        door(well, "D" + number, west + STAIRWELL_M / 2, CORRIDOR_NORTH, DOUBLE_DOOR_M)
                .opensInwards()
                .property("Pset_DoorCommon", "SelfClosing", true);
        if (storey.elevationM == 0) {
            exit(well, "Exit " + letter, gable, CORRIDOR_NORTH + 1.2);
        }
        if (storey.elevationM < 2 * STOREY_M) {
            // From the north wall's face: a landing of 1.5 m, and eleven treads of 0.3 m.
            storey.uStair("Stair " + letter, west + STAIRWELL_M - 0.85, NORTH - 0.1 - 1.5 - 3.3, 90, 1.5);
        }
    }

    private Room southRoom(Storey storey, int number, String name, int bay) {
        double west = bay * BAY_M;
        Room room = storey.room("" + number, name, west, 0, west + BAY_M, CORRIDOR_SOUTH);
        door(room, "D" + number, bay < 3 ? west + BAY_M - 1.4 : west + 1.4, CORRIDOR_SOUTH, SINGLE_DOOR_M);
        return room.window(west + 2.3, 0, 3).window(west + BAY_M - 2.3, 0, 3);
    }

    private Room northRoom(Storey storey, int number, String name, double west, double east) {
        Room room = storey.room("" + number, name, west, CORRIDOR_NORTH, east, NORTH);
        Door door = door(room, "D" + number, (west + east) / 2, CORRIDOR_NORTH, SINGLE_DOOR_M);
        // Its timber burns fast enough to fill the corridor before the dining room has emptied.
        if (name.equals("Workshop")) {
            door.property("Pset_DoorCommon", "SelfClosing", true);
        }
        return room.window((west + east) / 2, NORTH, (east - west) / 2);
    }

    private void exit(Room room, String name, double x, double y) {
        door(room, name, x, y, EXIT_M).property("Pset_DoorCommon", "IsExternal", true);
    }

    private Door door(Room room, String name, double x, double y, double widthM) {
        return room.door(name, x, y, changedDoorsM.getOrDefault(name, widthM));
    }
}
