package io.ifcegress.fire.internal.cfast;

import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import java.util.ArrayList;
import java.util.List;

/** The openings and fans of a CFAST case. */
final class Vents {
    final List<WallVent> inWalls = new ArrayList<>();
    final List<FloorVent> inFloors = new ArrayList<>();
    final List<Fan> fans = new ArrayList<>();
    private final Rooms rooms;

    Vents(List<Group> groups, Rooms rooms) {
        this.rooms = rooms;
        groups.forEach(this::add);
        inWalls.addAll(rooms.leaks);
    }

    private void add(Group group) {
        group.ignore("ID", "FACE", "OFFSET", "OFFSETS");
        int[] ends = group.texts("COMP_IDS", 2).stream()
                .mapToInt(id -> id.equals("OUTSIDE") ? Network.OUTSIDE : rooms.index(group, "COMP_IDS", id))
                .toArray();
        if (ends[0] == ends[1]) {
            throw group.refusal("same-ends");
        }
        switch (group.among("TYPE", group.text("TYPE"), "WALL", "CEILING", "FLOOR", "MECHANICAL")) {
            case "WALL" ->
                addWallVent(
                        group,
                        ends[0] == Network.OUTSIDE ? ends[1] : ends[0],
                        ends[0] == Network.OUTSIDE ? ends[0] : ends[1]);
            case "MECHANICAL" -> addFan(group, ends);
            default -> addFloorVent(group, ends[0], ends[1]);
        }
    }

    private void addWallVent(Group group, int from, int to) {
        Compartment room = rooms.compartments.get(from);
        double heightM = room.size().z();
        double sillM = fromFloorM(group.number("BOTTOM", -heightM, heightM, 0), heightM);
        if (group.has("TOP") && group.has("HEIGHT")) {
            throw group.refusal("either", "TOP", "HEIGHT");
        }
        double topM = group.has("TOP")
                ? fromFloorM(group.number("TOP", -heightM, 1000), heightM)
                : sillM + group.number("HEIGHT", 1e-6, 1000);
        group.within("TOP", topM, sillM + 1e-7, heightM + 0.01);
        var vent = new WallVent(
                from,
                to,
                room.floorZ() + sillM,
                room.floorZ() + topM,
                group.number("WIDTH", 0, 10_000),
                group.number("FLOW_COEFFICIENT", 0.01, 1, WallVent.USUAL_COEFFICIENT),
                schedule(group),
                false);
        if (to != Network.OUTSIDE) {
            Compartment other = rooms.compartments.get(to);
            if (vent.topZ() <= other.floorZ() || vent.sillZ() >= other.ceilingZ()) {
                throw group.refusal("misses", other.id());
            }
        }
        inWalls.add(vent);
    }

    private static double fromFloorM(double givenM, double heightM) {
        return givenM < 0 ? heightM + givenM : givenM;
    }

    /** CFAST puts two compartments in the right order by their heights. */
    private void addFloorVent(Group group, int first, int second) {
        boolean upsideDown = first != Network.OUTSIDE
                && second != Network.OUTSIDE
                && rooms.compartments.get(first).floorZ()
                        < rooms.compartments.get(second).floorZ();
        inFloors.add(new FloorVent(
                upsideDown ? second : first,
                upsideDown ? first : second,
                group.number("AREA", 0, 10_000),
                group.among("SHAPE", group.text("SHAPE"), "ROUND", "SQUARE").equals("ROUND"),
                schedule(group)));
    }

    private void addFan(Group group, int[] ends) {
        group.ignore("FILTER_TIME");
        group.allowOnly("FILTER_EFFICIENCY", 0);
        double[] cutOffsPa = group.has("CUTOFFS")
                ? group.numbers("CUTOFFS", 2, 0, 1e9)
                : new double[] {Fan.USUAL_FADE_PA, Fan.USUAL_STALL_PA};
        fans.add(new Fan(
                grille(group, ends, 0),
                grille(group, ends, 1),
                group.number("FLOW", 0, 10_000),
                cutOffsPa[0],
                group.within("CUTOFFS", cutOffsPa[1], cutOffsPa[0] + 1, 1e9),
                schedule(group),
                Fan.UNPROMPTED));
    }

    private Fan.Grille grille(Group group, int[] ends, int end) {
        double heightM = group.numbers("HEIGHTS", 2, -1000, 1000)[end];
        if (ends[end] != Network.OUTSIDE) {
            double roomM = rooms.compartments.get(ends[end]).size().z();
            heightM = group.within("HEIGHTS", fromFloorM(heightM, roomM), 0, roomM);
        }
        String facing =
                group.has("ORIENTATIONS") ? group.texts("ORIENTATIONS", 2).get(end) : "VERTICAL";
        return new Fan.Grille(
                ends[end],
                heightM,
                group.numbers("AREAS", 2, 1e-6, 10_000)[end],
                group.among("ORIENTATIONS", facing, "VERTICAL", "HORIZONTAL").equals("VERTICAL"));
    }

    private static Schedule schedule(Group group) {
        group.word("CRITERION", "TIME");
        if (!group.has("T") && !group.has("F")) {
            return Schedule.ALWAYS;
        }
        double[] timesS = group.numbers("T", Math.max(1, group.texts("T").size()), 0, 1e7);
        for (int i = 1; i < timesS.length; i++) {
            group.within("T", timesS[i], timesS[i - 1], 1e7);
        }
        return new Schedule(timesS, group.numbers("F", timesS.length, 0, 1));
    }
}
