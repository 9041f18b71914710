package io.ifcegress.fire.internal.compartments;

import io.ifcegress.fire.internal.design.AnalyticalFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a fire, and what acts on it, into a building's compartments. */
public final class Networks {
    private static final double UNDER_CEILING_M = 0.03;
    private static final double GRILLE_M_PER_S = 5;

    private final Compartments rooms;
    private final FireCase fire;
    private final List<Compartment> compartments;
    private final List<Detector> detectors = new ArrayList<>();
    private final List<Fan> fans = new ArrayList<>();

    private Networks(Compartments rooms, FireCase fire, boolean mixed) {
        this.rooms = rooms;
        this.fire = fire;
        compartments = rooms.parts().stream()
                .map(Part::compartment)
                .map(room -> mixed
                        ? mixed(
                                room,
                                room.criteria().platformM() + rooms.limits().headM())
                        : room)
                .toList();
    }

    /** With {@code mixed}, every compartment is one zone. */
    public static Network of(Compartments rooms, FireCase fire, boolean mixed) {
        return new Networks(rooms, fire, mixed).build();
    }

    /** The same, with the doors of the fire room all open or all shut. */
    public static Network withDoors(Compartments rooms, FireCase fire, boolean mixed, boolean open) {
        Network usual = of(rooms, fire, mixed);
        List<WallVent> vents = new ArrayList<>(usual.wallVents());
        for (int i = 0; i < rooms.openings().size(); i++) {
            Opening opening = rooms.openings().get(i);
            boolean own = rooms.of(fire.origin()).contains(opening.vent().from())
                    || rooms.of(fire.origin()).contains(opening.vent().to());
            if (own && opening.door() != Opening.NO_DOOR && opening.state() != Opening.State.SHUT) {
                vents.set(
                        i,
                        opening.vent().opened(open ? Schedule.ALWAYS : Schedule.constant(Figures.get("shutDoorLeak"))));
            }
        }
        return new Network(
                usual.ambient(),
                usual.compartments(),
                vents,
                usual.floorVents(),
                usual.fans(),
                usual.fires(),
                usual.detectors());
    }

    /** What is left of the burning rate. */
    public static double burningShare(FireSystems systems) {
        return systems.sprinklers() instanceof FireSystems.HalvedBurning halved ? halved.share() : 1;
    }

    private Network build() {
        int seat = rooms.seatOfFire(fire.origin());
        Vec size = compartments.get(seat).size();
        double floorM2 = rooms.building().spaces().get(fire.origin()).areaM2();
        var burning = new Fire(
                seat,
                size.x() / 2,
                size.y() / 2,
                fire.fire().onFloor(floorM2, burningShare(fire.systems())),
                Optional.ofNullable(fire.fire().starved()).map(FireLoad::fuel).orElse(null));
        addSmokeDetector(seat);
        if (fire.systems().sprinklers() instanceof FireSystems.Heads heads) {
            var place = new Vec(
                    Math.min(size.x(), burning.x() + heads.spacingM() / 2),
                    Math.min(size.y(), burning.y() + heads.spacingM() / 2),
                    size.z() - UNDER_CEILING_M);
            detectors.add(new Detector(
                    "SPRINKLER",
                    Detector.Kind.SPRINKLER,
                    seat,
                    place,
                    heads.temperatureC(),
                    heads.rti(),
                    heads.sprayMmPerS(),
                    heads.keptShare()));
        }
        fire.systems().exhaustM3PerS().forEach(this::addExhaust);
        return new Network(Ambient.USUAL, compartments, vents(), rooms.wells(), fans, List.of(burning), detectors);
    }

    private List<WallVent> vents() {
        List<WallVent> vents = new ArrayList<>();
        rooms.openings()
                .forEach(opening -> vents.add(
                        opening.vent().opened(isLeftOpen(opening) ? Schedule.ALWAYS : opening.schedule(fire))));
        for (int i = 0; i < compartments.size(); i++) {
            Vec size = compartments.get(i).size();
            vents.add(WallVent.wallLeak(
                    i, compartments.get(i), Figures.get("wallLeak") * 2 * (size.x() + size.y()) * size.z()));
        }
        return vents;
    }

    /** The entrance of the flat that burns. */
    private boolean isLeftOpen(Opening opening) {
        if (opening.state() != Opening.State.SELF_CLOSING) {
            return false;
        }
        Door door = rooms.building().doors().get(opening.door());
        if (door.operation().inFire() != Door.InFire.SHUT_UNLESS_FLED) {
            return false;
        }
        Dwellings homes = rooms.zoning().dwellings();
        int burning = homes.of(fire.origin());
        return burning != Dwellings.NONE
                && (homes.of(door.from().space()) == burning
                        || homes.of(door.to().space()) == burning);
    }

    private void addSmokeDetector(int compartment) {
        Compartment room = compartments.get(compartment);
        var place =
                new Vec(room.size().x() / 4, room.size().y() / 4, room.size().z() - UNDER_CEILING_M);
        detectors.add(new Detector(
                "SMOKE" + (detectors.size() + 1),
                Detector.Kind.SMOKE,
                compartment,
                place,
                fire.systems().detectors().percentPerM(),
                0,
                0));
    }

    /**
     * A space's flow is shared among its compartments by area. The fire room's detector, which is the first, starts the
     * fans of its storey, and those elsewhere wait for smoke of their own.
     */
    private void addExhaust(int space, double m3PerS) {
        double delayS = fire.systems().detectors().fanDelayS();
        var start = new Schedule(
                new double[] {Math.max(0, delayS - Figures.get("fanRamp")), Math.max(1, delayS)}, new double[] {0, 1});
        double spaceM2 = rooms.of(space).stream()
                .mapToDouble(i -> compartments.get(i).areaM2())
                .sum();
        boolean onFireStorey = rooms.zoning().storeyOf(space) == rooms.zoning().storeyOf(fire.origin());
        for (int compartment : m3PerS > 0 ? rooms.of(space) : List.<Integer>of()) {
            Compartment room = compartments.get(compartment);
            double flowM3PerS = m3PerS * room.areaM2() / spaceM2;
            if (!onFireStorey) {
                addSmokeDetector(compartment);
            }
            fans.add(new Fan(
                    new Fan.Grille(compartment, room.size().z(), flowM3PerS / GRILLE_M_PER_S, false),
                    new Fan.Grille(Network.OUTSIDE, room.size().z(), flowM3PerS / GRILLE_M_PER_S, false),
                    flowM3PerS,
                    Fan.USUAL_FADE_PA,
                    Fan.USUAL_STALL_PA,
                    start,
                    onFireStorey ? 0 : detectors.size() - 1));
        }
    }

    /** As in the analytical formulas, furniture takes a share of the volume, and z weighs the mean for head height. */
    private static Compartment mixed(Compartment room, double headM) {
        double shrink = Math.sqrt(Figures.get("freeShare"));
        var size = new Vec(
                shrink * room.size().x(), shrink * room.size().y(), room.size().z());
        double unevenness = room.kind() == Compartment.Kind.MIXED
                ? 1
                : AnalyticalFire.unevenness(Math.min(size.z(), Figures.get("greatestHeight")), headM);
        double sightM = room.criteria().sightM();
        var criteria = new Compartment.Criteria(
                sightM, unevenness, Compartment.Criteria.usual(size, sightM).gauge());
        return new Compartment(room.id(), room.origin(), size, Compartment.Kind.MIXED, room.linings(), criteria);
    }
}
