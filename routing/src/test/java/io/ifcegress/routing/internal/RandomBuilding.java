package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * One to three storeys of rooms along a corridor, with a stairwell at each end.
 *
 * @param crowded every room holds enough people to jam its door; otherwise a room holds one, and no jam lasts
 * @param split the corridors are drawn as two spaces with no wall between them
 * @param reversed the rooms stand in the file in the opposite order
 */
record RandomBuilding(long seed, boolean crowded, boolean split, boolean reversed) {
    private static final double STOREY_M = 3.6;

    RandomBuilding(long seed, boolean crowded) {
        this(seed, crowded, false, false);
    }

    TestBuilding draw() {
        var random = new SplittableRandom(seed);
        var building = new TestBuilding("Random");
        int storeys = random.nextInt(1, 4);
        double[] walls = DoubleStream.iterate(0, x -> x + 0.01 * random.nextInt(500, 900))
                .limit(random.nextInt(3, 7))
                .toArray();
        double lengthM = walls[walls.length - 1];
        for (int level = 0; level < storeys; level++) {
            Storey storey = building.storey("L" + level, level * STOREY_M);
            List<Runnable> rooms = new ArrayList<>();
            for (int bay = 1; bay < walls.length; bay++) {
                rooms.add(room(storey, level + "S" + bay, walls[bay - 1], walls[bay], 0, 7, random));
                rooms.add(room(storey, level + "N" + bay, walls[bay - 1], walls[bay], 17.4, 10.4, random));
            }
            double cutM = walls[random.nextInt(1, walls.length - 1)];
            rooms.add(() -> corridor(storey, cutM, lengthM));
            rooms.add(stairwell(storey, level, 0, -1, level + 1 < storeys, random));
            rooms.add(stairwell(storey, level, lengthM, 1, level + 1 < storeys, random));
            if (reversed) {
                Collections.reverse(rooms);
            }
            rooms.forEach(Runnable::run);
        }
        return building;
    }

    static EvacuationPlan plan(TestBuilding drawn) {
        Building building = Importer.read(List.of(ModelFile.of("random.ifc", drawn.bytes())));
        var routes = new Routes(new EvacuationGraph(new Ways(building, 0.1)), Routes.Limits.NO_FIRE);
        return new EvacuationPlan(routes, Occupants.of(building, "F4.3").counts(), 0.1);
    }

    private void corridor(Storey storey, double cutM, double lengthM) {
        storey.room("C", "Corridor", 0, 7, split ? cutM : lengthM, 10.4);
        if (split) {
            storey.room("C2", "Corridor", cutM, 7, lengthM, 10.4);
            storey.noWall(cutM, 7, cutM, 10.4);
        }
    }

    private Runnable room(
            Storey storey,
            String name,
            double west,
            double east,
            double facade,
            double corridor,
            SplittableRandom random) {
        int people = crowded ? random.nextInt(40, 90) : 1;
        double doorX = Math.rint(100 * random.nextDouble(west + 1, east - 1)) / 100;
        return () -> storey.room(name, "Office", west, facade, east, corridor)
                .occupants(people)
                .door("D" + name, doorX, corridor, 1);
    }

    private static Runnable stairwell(
            Storey storey, int level, double gable, int outwards, boolean climbs, SplittableRandom random) {
        double doorM = 0.1 * random.nextInt(10, 17);
        return () -> {
            Room well = storey.room("W" + outwards, "Stair", gable, 7, gable + 7.2 * outwards, 10.4);
            well.door("DW" + outwards, gable, 8.7, doorM);
            if (level == 0) {
                well.door("Exit" + outwards, gable + 1.2 * outwards, 7, doorM);
            }
            if (climbs) {
                storey.uStair(
                        "Stair" + outwards, gable + 2.3 * outwards, 8.7 - 0.85 * outwards, 90 - 90 * outwards, 1.5);
            }
        };
    }
}
