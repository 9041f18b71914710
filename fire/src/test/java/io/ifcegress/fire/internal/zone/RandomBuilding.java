package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Awkward buildings from a seed: tiny rooms, shut and slamming doors, wells, fans, and fires that starve. */
final class RandomBuilding {
    private final Random random;
    private final List<Compartment> rooms = new ArrayList<>();
    private final List<WallVent> doors = new ArrayList<>();
    private final List<FloorVent> wells = new ArrayList<>();
    private final List<Fan> fans = new ArrayList<>();

    private RandomBuilding(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Network of(long seed) {
        return new RandomBuilding(seed).build();
    }

    private Network build() {
        int count = 1 + random.nextInt(8);
        for (int i = 0; i < count; i++) {
            int parent = i == 0 ? Network.OUTSIDE : random.nextInt(i);
            boolean upstairs = i > 0 && random.nextInt(5) == 0;
            addRoom(
                    i == 0
                            ? 0
                            : upstairs
                                    ? rooms.get(parent).ceilingZ()
                                    : rooms.get(parent).floorZ());
            if (upstairs) {
                double mostM2 =
                        Math.min(rooms.get(i).areaM2(), rooms.get(parent).areaM2());
                wells.add(
                        new FloorVent(i, parent, Math.min(mostM2, between(0.1, 10)), random.nextBoolean(), opening()));
            } else {
                addDoor(i, parent);
            }
            int other = random.nextInt(2 * count) - 1;
            if (other < i
                    && (other < 0 || rooms.get(other).floorZ() == rooms.get(i).floorZ())) {
                addDoor(i, other);
            }
            if (random.nextInt(10) == 0) {
                addFan(i);
            }
        }
        return new Network(Ambient.USUAL, rooms, doors, wells, fans, List.of(fire(random.nextInt(count))), List.of());
    }

    private void addRoom(double floorZ) {
        boolean tiny = random.nextInt(3) == 0;
        var size = new Vec(
                tiny ? between(0.8, 1.5) : between(2, 20), tiny ? between(0.8, 1.5) : between(2, 10), between(2.2, 5));
        Compartment.Kind kind = random.nextInt(6) == 0 ? Compartment.Kind.MIXED : Compartment.Kind.TWO_ZONE;
        Finish finish = random.nextBoolean() ? Finish.GYPSUM : Finish.CONCRETE;
        rooms.add(new Compartment(
                "R" + rooms.size(),
                new Vec(0, 0, floorZ),
                size,
                kind,
                finish.linings(),
                Compartment.Criteria.usual(size, 20)));
    }

    private void addDoor(int from, int to) {
        double floorZ = rooms.get(from).floorZ();
        doors.add(WallVent.of(from, to, floorZ, floorZ + 2.1, between(0.6, 2)).opened(opening()));
    }

    private Schedule opening() {
        double swingS = between(10, 500);
        return switch (random.nextInt(10)) {
            case 0 -> Schedule.constant(0);
            case 1, 2, 3 -> Schedule.constant(0.02);
            case 4 -> new Schedule(new double[] {swingS, swingS + 1}, new double[] {0.02, 1});
            case 5 -> new Schedule(new double[] {swingS, swingS + 1}, new double[] {1, 0.02});
            default -> Schedule.ALWAYS;
        };
    }

    private void addFan(int room) {
        var inside = new Fan.Grille(room, rooms.get(room).size().z() * between(0.1, 1), 0.25, random.nextBoolean());
        var outside = new Fan.Grille(Network.OUTSIDE, 1, 0.25, true);
        boolean exhausts = random.nextBoolean();
        fans.add(new Fan(
                exhausts ? inside : outside,
                exhausts ? outside : inside,
                between(0.1, 5),
                200,
                300,
                opening(),
                Fan.UNPROMPTED));
    }

    /** From a slow to an ultra-fast one, of up to 3 MW or what the floor has room for. */
    private Fire fire(int room) {
        double alphaWPerS2 = between(2.9, 188);
        double peakW = Math.min(between(0.3e6, 3e6), 0.5e6 * rooms.get(room).areaM2());
        double baseM = 0.25 * random.nextInt(3);
        Fuel fuel =
                new Formula(1, 1.7, 0.45, 0, 0.005).fuel(21e6, 0.35, new Formula.Yields(between(0.005, 0.15), 0.03, 0));
        Vec size = rooms.get(room).size();
        return new Fire(room, size.x() * random.nextDouble(), size.y() * random.nextDouble(), timeS -> {
            double watts = Math.min(peakW, alphaWPerS2 * timeS * timeS);
            return new Fire.Burning(watts, watts / 0.5e6, baseM, fuel);
        });
    }

    /** Evenly in the logarithm. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
