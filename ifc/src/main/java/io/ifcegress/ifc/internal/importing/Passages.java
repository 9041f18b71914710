package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.DerivedNames;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Contact;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.step.GlobalIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds the ways that have no door, by testing the edges at which two floors face each other against the walls. */
final class Passages {

    /** Nobody walks through a narrower gap. */
    private static final double MIN_WIDTH_M = 0.5;

    /** Floors this close are joined wherever nothing stands between them. */
    private static final double THIN_WALL_M = 0.45;

    /** Farther apart, they are joined only through a gap in a wall. */
    private static final double THICK_WALL_M = 1.3;

    /** The widest gap in an outer wall that is taken for a way out, rather than for a facade that the model lacks. */
    private static final double MAX_OUTER_GAP_M = 3;

    /** Bridges the slack between a floor's edge and the face of its wall. */
    private static final double REACH_M = 0.04;

    /** Stretches whose ends are nearer are one way. */
    private static final double JOIN_GAP_M = 0.06;

    /** The most that a joined way may stray from the edge that it stands for. */
    private static final double JOIN_SAG_M = 0.08;

    /** No third floor fits into a narrower gap. */
    private static final double NO_FLOOR_BETWEEN_M = 0.1;

    /** A way this near an empty opening goes through it. */
    private static final double OPENING_REACH_M = 0.1;

    /** How far past a way's end its jamb is looked for, which clears the slack at the edge. */
    private static final double JAMB_REACH_M = 0.06;

    private final Floors floors;
    private final Levels levels;
    private final Outdoors outdoors;
    private final OuterGaps gaps;
    private final Findings findings;
    private final List<Passage> found = new ArrayList<>();

    private Passages(Floors floors, Levels levels, Outdoors outdoors, OuterGaps gaps, Findings findings) {
        this.gaps = gaps;
        this.floors = floors;
        this.levels = levels;
        this.outdoors = outdoors;
        this.findings = findings;
    }

    static List<Passage> find(Floors floors, Levels levels, Outdoors outdoors, OuterGaps gaps, Findings findings) {
        var passages = new Passages(floors, levels, outdoors, gaps, findings);
        for (int from : floors.indexes()) {
            Space space = floors.get(from);
            List<LineSegment> edges = Areas.edges(space.walkable());
            for (int to : floors.near(space.walkable().getEnvelopeInternal(), THICK_WALL_M)) {
                if (to > from
                        && floors.get(to).floorZ() <= space.floorZ() + space.rakeM() + Floors.STEP_M
                        && space.floorZ()
                                <= floors.get(to).floorZ() + floors.get(to).rakeM() + Floors.STEP_M) {
                    passages.addBetween(from, edges, to);
                }
            }
            if (space.outdoor()) {
                outdoors.wayOff(space).ifPresent(way -> passages.addOut(from, way));
            } else if (space.isUsed()) {
                passages.addThroughOuterWall(from, edges);
            }
        }
        return passages.found;
    }

    /** Joins stretches that continue one another, as the chords of a curved edge do. */
    static List<LineSegment> joined(List<LineSegment> stretches) {
        List<LineSegment> ways = new ArrayList<>(stretches);
        for (int i = 0; i < ways.size(); i++) {
            for (int j = 0; j < ways.size(); j++) {
                LineSegment way = ways.get(i);
                LineSegment next = ways.get(j);
                var chord = new LineSegment(way.p0, next.p1);
                if (i != j
                        && way.p1.distance(next.p0) < JOIN_GAP_M
                        && chord.distance(way.p1) < JOIN_SAG_M
                        && Lines.cosine(way, next) > Tolerances.SAME_WAY_COSINE) {
                    ways.set(i, chord);
                    ways.remove(j);
                    i -= j < i ? 1 : 0;
                    j = -1;
                }
            }
        }
        return ways;
    }

    private void addBetween(int from, List<LineSegment> edges, int to) {
        double z = Math.max(floors.get(from).floorZ(), floors.get(to).floorZ());
        Level level = levels.nearest(z);
        List<LineSegment> open = new ArrayList<>();
        double widestGapM = 0;
        for (Contact contact : Contact.between(edges, Areas.edges(floors.get(to).walkable()), THICK_WALL_M)) {
            var extent = new Envelope(contact.edge().p0, contact.edge().p1);
            List<Geometry> barriers = level.barriersNear(extent, contact.gapM() + REACH_M);
            for (LineSegment way : Lines.clearOf(contact.edge(), REACH_M, contact.gapM() + REACH_M, barriers)) {
                boolean direct = contact.gapM() < NO_FLOOR_BETWEEN_M
                        || !isOnThirdFloor(way.pointAlongOffset(0.5, -contact.gapM() / 2), z);
                if (direct && (contact.gapM() <= THIN_WALL_M || hasJambs(way, contact.gapM() / 2, level))) {
                    open.add(way);
                    widestGapM = Math.max(widestGapM, contact.gapM());
                }
            }
        }
        for (LineSegment way : joined(open)) {
            double stepM = Math.abs(
                    floors.get(from).floorZAt(way.midPoint()) - floors.get(to).floorZAt(way.midPoint()));
            if (way.getLength() >= MIN_WIDTH_M
                    && stepM <= Floors.STEP_M
                    && !isWindowToOutdoors(way, widestGapM, from, to)) {
                add(way, from, floors.side(to, way.pointAlongOffset(0.5, -widestGapM - REACH_M)));
            }
        }
    }

    /** A terrace may lead to the ground, so a hole that opens onto one is held to the same test as an exit. */
    private boolean isWindowToOutdoors(LineSegment way, double gapM, int from, int to) {
        if (floors.get(from).outdoor() == floors.get(to).outdoor()) {
            return false;
        }
        Space room = floors.get(floors.get(from).outdoor() ? to : from);
        double z = Math.max(floors.get(from).floorZ(), floors.get(to).floorZ());
        OuterGaps.Fault fault = gaps.faultAtAnyWidth(way, z, gapM + REACH_M);
        if (fault != null && room.isUsed()) {
            report(fault, room, way);
        }
        return fault != null;
    }

    private void addThroughOuterWall(int from, List<LineSegment> edges) {
        Space space = floors.get(from);
        Level level = levels.nearest(space.floorZ());
        List<LineSegment> open = new ArrayList<>();
        for (LineSegment edge : edges) {
            List<Geometry> barriers = level.barriersNear(new Envelope(edge.p0, edge.p1), THICK_WALL_M);
            open.addAll(Lines.clearOf(edge, REACH_M, THICK_WALL_M / 2, barriers));
        }
        for (LineSegment way : joined(open)) {
            if (way.getLength() < MIN_WIDTH_M
                    || way.getLength() > MAX_OUTER_GAP_M + (isOpening(way, level) ? way.getLength() : 0)) {
                continue;
            }
            var ray = new LineSegment(way.pointAlongOffset(0.5, -REACH_M), way.pointAlongOffset(0.5, -THICK_WALL_M));
            Side beyond = outdoors.sideAt(ray.p1, space.floorZ());
            if ((isOpening(way, level) || hasJambs(way, REACH_M, level) || hasJambs(way, -REACH_M, level))
                    && floors.firstAlong(List.of(ray), space.floorZ() - Floors.STEP_M, space.floorZ() + Floors.STEP_M)
                            == null
                    && !level.hasWallAcross(ray)
                    && beyond.isOutside()
                    && !outdoors.isUnmodelledRoom(beyond, way)) {
                OuterGaps.Fault fault = outdoors.hasRailingAcross(ray, space.floorZ())
                        ? OuterGaps.Fault.FILLED
                        : gaps.faultOf(way, space.floorZ());
                if (fault == null) {
                    addOut(from, way);
                    report("exit-without-door", space, way);
                } else {
                    report(fault, space, way);
                }
            }
        }
    }

    private void report(OuterGaps.Fault fault, Space space, LineSegment way) {
        report("opening-no-exit." + fault.name().toLowerCase(Locale.ROOT), space, way);
    }

    private void report(String key, Space space, LineSegment way) {
        findings.add(
                Severity.WARNING,
                key,
                space.derived() ? List.of() : List.of(space.guid()),
                space.derived() ? DerivedNames.word("room") : Text.verbatim(space.label()),
                Text.decimal(way.getLength(), 2));
    }

    private static boolean isOpening(LineSegment way, Level level) {
        return level.bareOpenings().stream()
                .anyMatch(opening -> Areas.distanceM(opening, way.midPoint()) < OPENING_REACH_M);
    }

    /** Whether walls bound the way at both ends, some way beyond the edge. */
    private static boolean hasJambs(LineSegment way, double beyondM, Level level) {
        double past = JAMB_REACH_M / way.getLength();
        return List.of(way.pointAlongOffset(-past, -beyondM), way.pointAlongOffset(1 + past, -beyondM)).stream()
                .allMatch(jamb -> level.walls().near(jamb, 0).stream().anyMatch(wall -> Areas.holds(wall, jamb)));
    }

    private boolean isOnThirdFloor(Coordinate point, double z) {
        return floors.spacesNear(new Envelope(point), 0).stream()
                .anyMatch(space -> Floors.isAt(space, z - Floors.STEP_M, z + Floors.STEP_M)
                        && Areas.holds(space.walkable(), point));
    }

    private void addOut(int from, LineSegment way) {
        add(
                way,
                from,
                new Side(
                        Side.OUTSIDE,
                        Lines.at(
                                way.pointAlongOffset(0.5, -Clearances.OUTSIDE_M),
                                floors.get(from).floorZ())));
    }

    private void add(LineSegment way, int from, Side to) {
        Side near = floors.side(from, way.pointAlongOffset(0.5, REACH_M));
        found.add(new Passage(GlobalIds.from("passage " + Names.place(near.point())), way, near, to));
    }
}
