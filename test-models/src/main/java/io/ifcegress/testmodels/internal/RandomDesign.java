package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Rooms on both sides of a corridor, on one or two storeys, with whatever exits, closers and protection the seed gives.
 * About half of them pass. The other components change one thing each, and leave the rest as the seed draws it.
 *
 * @param crowd a factor on every room's people
 * @param extraDoor the IFC operation type of one more door, or null
 * @param renamed one room gets a name that means nothing
 */
public record RandomDesign(
        long seed, double crowd, @Nullable String extraDoor, boolean renamed, boolean mirrored, boolean reversed) {
    public static final List<String> SYSTEMS = List.of("alarm", "warning", "suppression", "smokeControl");

    private static final List<String> NAMES = List.of("Office", "Office", "Laboratory", "Store", "Classroom");
    private static final double SOUTH = 6;
    private static final double NORTH = 8.6;

    public RandomDesign(long seed) {
        this(seed, 1, null, false, false, false);
    }

    public RandomDesign withCrowd(double factor) {
        return new RandomDesign(seed, factor, extraDoor, renamed, mirrored, reversed);
    }

    public RandomDesign withDoor(String operation) {
        return new RandomDesign(seed, crowd, operation, renamed, mirrored, reversed);
    }

    public RandomDesign withUnknownName() {
        return new RandomDesign(seed, crowd, extraDoor, true, mirrored, reversed);
    }

    public RandomDesign redrawn(boolean mirror, boolean reverse) {
        return new RandomDesign(seed, crowd, extraDoor, renamed, mirror, reverse);
    }

    /** Without the named system, which may be none. */
    public String settings(String without) {
        var random = new SplittableRandom(~seed);
        return "building: {class: F4.3}\nprotection: {"
                + SYSTEMS.stream()
                        .map(system -> system + ": "
                                + (random.nextInt(10) == 0 || system.equals(without)
                                        ? "none"
                                        : system.equals("warning") ? "type3" : "compliant"))
                        .collect(Collectors.joining(", "))
                + "}";
    }

    public TestBuilding draw() {
        var random = new SplittableRandom(seed);
        var building = new TestBuilding("Random");
        int storeys = random.nextInt(4) == 0 ? 2 : 1;
        double[] walls = DoubleStream.iterate(0, x -> x + 0.1 * random.nextInt(40, 90))
                .limit(random.nextInt(2, 5))
                .toArray();
        double lengthM = walls[walls.length - 1];
        int special = random.nextInt(2 * (walls.length - 1));
        for (int level = 0; level < storeys; level++) {
            Storey storey = building.storey("L" + level, level * 3.3);
            List<Runnable> rooms = new ArrayList<>();
            for (int bay = 0; bay < 2 * (walls.length - 1); bay++) {
                rooms.add(room(
                        storey,
                        level + "" + bay,
                        walls[bay / 2],
                        walls[bay / 2 + 1],
                        bay % 2 == 0,
                        level == 0 && bay == special,
                        random));
            }
            boolean exit = level == 0 && random.nextBoolean();
            double doorM = 0.1 * random.nextInt(13, 17);
            int floor = level;
            rooms.add(() -> {
                Room corridor = storey.room(floor + "C", "Corridor", x(0), SOUTH, x(lengthM), NORTH);
                corridor.door("DS" + floor, x(lengthM), 7.3, doorM);
                if (exit) {
                    corridor.door("Exit west", x(0), 7.3, doorM);
                }
            });
            rooms.add(() -> {
                Room well =
                        storey.room(floor + "S", storeys > 1 ? "Stair" : "Lobby", x(lengthM), 5.6, x(lengthM + 7.2), 9);
                if (floor == 0) {
                    well.door("Exit east", x(lengthM + 1.2), 5.6, 1.6);
                }
            });
            if (level + 1 < storeys) {
                storey.straightStair("Stair", x(lengthM + 6.9), 8.2, mirrored ? 0 : 180, 1.3);
            }
            if (reversed) {
                Collections.reverse(rooms);
            }
            rooms.forEach(Runnable::run);
        }
        return building;
    }

    private Runnable room(
            Storey storey,
            String number,
            double west,
            double east,
            boolean south,
            boolean special,
            SplittableRandom random) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        // Offices that say nothing of their people get them by their area.
        int people = random.nextInt(1, 20);
        boolean counted = !name.equals("Office") || random.nextBoolean();
        double doorX = west + 0.1 * random.nextInt(10, 30);
        boolean closer = random.nextInt(3) > 0;
        boolean inner = random.nextBoolean();
        double wall = south ? SOUTH : NORTH;
        double facade = south ? 0 : NORTH + 6;
        return () -> {
            Room room = storey.room(number, special && renamed ? "Qwzx" : name, x(west), facade, x(east), wall);
            if (counted) {
                room.occupants((int) Math.ceil(crowd * people));
            }
            Door door = room.door("D" + number, x(doorX), wall, 1);
            if (closer) {
                door.property("Pset_DoorCommon", "SelfClosing", true);
            }
            if (special && extraDoor != null) {
                boolean intoCorridor = inner && east - doorX > 2.6;
                room.door("Extra", x(east - 1), intoCorridor ? wall : facade, 1.5)
                        .operation(extraDoor);
            }
        };
    }

    private double x(double plainM) {
        return mirrored ? -plainM : plainM;
    }
}
