package io.ifcegress.assessment.internal.mending;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Puts into a building the doors, exits and stairs that the settings add. The settings give no place, so one is chosen. */
public final class AddedWays {
    /** The thickest wall, or the greatest step, that an added door can span. */
    private static final double DOOR_REACH_M = 2;

    private static final double DOOR_STEP_M = 1;
    private static final double ASSUMED_STAIR_M = 0.9;

    /** Order 382, appendix 5 (recalled): a stair of two flights is three times as long as it is high. */
    private static final double STAIR_LENGTH_PER_RISE = 3;

    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final Door.Operation HINGED =
            new Door.Operation(Door.Kind.HINGED, 0, Door.Swing.UNKNOWN, Door.InFire.UNKNOWN);

    private final Building building;
    private final Ledger ledger;

    private AddedWays(Building building, Ledger ledger) {
        this.building = building;
        this.ledger = ledger;
    }

    public static Building addTo(Building building, Settings settings, Ledger ledger) {
        var ways = new AddedWays(building, ledger);
        List<Door> doors = new ArrayList<>(building.doors());
        List<Stair> stairs = new ArrayList<>(building.stairs());
        List<Passage> passages = new ArrayList<>(building.passages());
        for (int i = 0; i < settings.addDoors().size(); i++) {
            Settings.AddedDoor entry = settings.addDoors().get(i);
            String name = "added-door-" + (i + 1);
            doors.add(
                    Boolean.TRUE.equals(entry.inOpening())
                            ? ways.inOpening(entry, name, passages)
                            : ways.door(entry, name));
        }
        for (int i = 0; i < settings.addExits().size(); i++) {
            doors.add(ways.exit(settings.addExits().get(i), "added-exit-" + (i + 1), doors));
        }
        for (int i = 0; i < settings.addStairs().size(); i++) {
            stairs.add(ways.stair(settings.addStairs().get(i), "added-stair-" + (i + 1)));
        }
        List<String> added = Stream.concat(
                        doors.stream().skip(building.doors().size()),
                        stairs.stream().skip(building.stairs().size()))
                .map(Link::guid)
                .toList();
        if (!added.isEmpty()) {
            ledger.findings.add(
                    Finding.of("assessment.added-by-settings", Severity.NOTE, added, String.join(", ", added)));
        }
        return building.withDoors(doors).withStairs(stairs).withPassages(passages);
    }

    /** In the middle of the longest stretch of wall that the two spaces share. */
    private Door door(Settings.AddedDoor entry, String name) {
        int from = entry.from().onlySpaceOf(building);
        int to = other(entry.to(), from);
        Polygon near = space(from).walkable();
        Polygon far = space(to).walkable();
        double gapM = near.distance(far);
        if (gapM > DOOR_REACH_M || Math.abs(space(from).floorZ() - space(to).floorZ()) > DOOR_STEP_M) {
            throw BadInputException.at(
                    entry.from().place(),
                    "assessment.added.apart",
                    space(from).label(),
                    space(to).label());
        }
        Coordinate here = middleOfLongest(near.getExteriorRing().intersection(far.buffer(gapM + 0.05)))
                .orElseGet(() -> DistanceOp.nearestPoints(near, far)[0]);
        return door(name, side(from, here), side(to, here), entry.clearWidth());
    }

    /** In the widest of the doorless ways between the two spaces. The others are walled up. */
    private Door inOpening(Settings.AddedDoor entry, String name, List<Passage> passages) {
        int from = entry.from().onlySpaceOf(building);
        Set<Integer> pair = Set.of(from, other(entry.to(), from));
        List<Passage> between = passages.stream()
                .filter(way -> pair.equals(
                        new HashSet<>(List.of(way.from().space(), way.to().space()))))
                .toList();
        Passage widest = between.stream()
                .max(Comparator.comparingDouble(Passage::widthM))
                .orElseThrow(() -> BadInputException.at(
                        entry.from().place(),
                        "assessment.added.no-opening",
                        space(from).label(),
                        space(other(entry.to(), from)).label()));
        passages.removeAll(between);
        double clearM =
                Math.min(widest.widthM(), Objects.requireNonNullElse(entry.clearWidth(), DoorMends.ASSUMED_CLEAR_M));
        double margin = (1 - clearM / widest.widthM()) / 2;
        var threshold = new LineSegment(
                widest.threshold().pointAlong(margin), widest.threshold().pointAlong(1 - margin));
        return new Door(
                name,
                name,
                space(from).storey(),
                threshold,
                widest.from(),
                widest.to(),
                new Door.Size(0, 0, 0, clearM),
                HINGED.with(Door.InFire.SHUT),
                false,
                false);
    }

    /** In the middle of a wall that faces no other space, or failing any of the longest. */
    private Door exit(Settings.AddedExit entry, String name, List<Door> doors) {
        int from = entry.from().onlySpaceOf(building);
        Space room = space(from);
        Coordinate here = OuterWalls.placeForExit(building, from, doors)
                .or(() -> middleOfLongest(room.walkable().getExteriorRing()))
                .orElseThrow();
        Coordinate outside = wallAt(room.walkable(), here)
                .rotateByQuarterCircle(-1)
                .multiply(OuterWalls.WALL_M)
                .translate(here);
        outside.setZ(room.floorZ());
        return door(name, side(from, here), new Side(Side.OUTSIDE, outside), entry.clearWidth());
    }

    private Door door(String name, Side from, Side to, @Nullable Double clearM) {
        Space room = space(from.space());
        Vector2D half = wallAt(room.walkable(), from.point())
                .multiply((clearM == null ? DoorMends.ASSUMED_CLEAR_M : clearM) / 2);
        var threshold = new LineSegment(half.negate().translate(from.point()), half.translate(from.point()));
        return new Door(
                name,
                name,
                room.storey(),
                threshold,
                from,
                to,
                new Door.Size(0, 0, 0, clearM),
                HINGED,
                to.isOutside(),
                false);
    }

    /** In the middle of the floor that the two spaces share in plan, or where they come nearest. */
    private Stair stair(Settings.AddedStair entry, String name) {
        int first = entry.from().onlySpaceOf(building);
        Match to = entry.to();
        if (to == null) {
            return outsideStair(entry, name, first);
        }
        int second = other(to, first);
        int lower = space(first).floorZ() <= space(second).floorZ() ? first : second;
        int upper = first + second - lower;
        Geometry shared = space(lower).walkable().intersection(space(upper).walkable());
        Coordinate here = shared.getArea() > 0
                ? shared.getInteriorPoint().getCoordinate()
                : DistanceOp.nearestPoints(space(lower).walkable(), space(upper).walkable())[0];
        return stair(entry, name, side(lower, here), side(upper, here));
    }

    /** It stands against the longest free stretch of outer wall, and ends at the level of the lowest exit. */
    private Stair outsideStair(Settings.AddedStair entry, String name, int from) {
        Space room = space(from);
        Coordinate here = middleOfLongest(OuterWalls.free(building, from, building.doors()))
                .orElseThrow(
                        () -> BadInputException.at(entry.from().place(), "assessment.added.no-wall", room.label()));
        Coordinate ground = wallAt(room.walkable(), here)
                .rotateByQuarterCircle(-1)
                .multiply(OuterWalls.WALL_M)
                .translate(here);
        ground.setZ(OuterWalls.groundZ(building));
        if (Math.abs(ground.getZ() - room.floorZ()) < DOOR_STEP_M) {
            throw BadInputException.at(entry.from().place(), "assessment.added.at-ground", room.label());
        }
        var outside = new Side(Side.OUTSIDE, ground);
        return ground.getZ() <= room.floorZ()
                ? stair(entry, name, outside, side(from, here))
                : stair(entry, name, side(from, here), outside);
    }

    private Stair stair(Settings.AddedStair entry, String name, Side foot, Side head) {
        double straightM = foot.point().distance3D(head.point());
        double riseM = head.point().getZ() - foot.point().getZ();
        double usualM = Math.ceil(100 * Math.max(straightM, STAIR_LENGTH_PER_RISE * riseM) - 1e-6) / 100;
        double lengthM = ledger.use(Input.givenOr(
                "addStairs.length", entry.length(), new Usual(usualM, Ledger.because("stair-length", name), true)));
        if (lengthM < straightM - 1e-6) {
            throw new BadInputException(
                    "assessment.added.short",
                    entry.from().place(),
                    Text.decimal(lengthM, 2),
                    Text.decimal(straightM, 2));
        }
        double widthM = ledger.givenOr(entry.width(), ASSUMED_STAIR_M, "addStairs.width", "stair-width", name);
        // Two equal flights that turn at a point beside the straight line make up the length.
        Vector2D run = new Vector2D(foot.point(), head.point());
        Vector2D aside = run.length() > 1e-6 ? run.normalize().rotateByQuarterCircle(1) : new Vector2D(1, 0);
        Coordinate turn = aside.multiply(Math.sqrt(Math.max(0, lengthM * lengthM - straightM * straightM)) / 2)
                .add(run.multiply(0.5))
                .translate(foot.point());
        turn.setZ(foot.point().getZ() + riseM / 2);
        var flights = new Stair.Part(false, widthM, List.of(foot.point(), turn, head.point()));
        return new Stair(name, name, false, foot, head, widthM, List.of(flights), SHAPES.createPolygon());
    }

    private int other(Match match, int first) {
        int second = match.onlySpaceOf(building);
        if (second == first) {
            throw BadInputException.at(
                    match.place(), "assessment.added.same", space(first).label());
        }
        return second;
    }

    private Side side(int space, Coordinate near) {
        Coordinate point = DistanceOp.nearestPoints(space(space).walkable(), SHAPES.createPoint(near))[0];
        return new Side(space, new Coordinate(point.x, point.y, space(space).floorZ()));
    }

    private Space space(int index) {
        return building.spaces().get(index);
    }

    /** The direction of the nearest outer wall, with the floor on its left. */
    private static Vector2D wallAt(Polygon floor, Coordinate point) {
        LineSegment wall = OuterWalls.edges(floor.getExteriorRing())
                .min(Comparator.comparingDouble(edge -> edge.distance(point)))
                .orElseThrow();
        Vector2D along = new Vector2D(wall.p0, wall.p1).normalize();
        return Orientation.isCCW(floor.getExteriorRing().getCoordinates()) ? along : along.negate();
    }

    private static Optional<Coordinate> middleOfLongest(Geometry lines) {
        return OuterWalls.edges(lines)
                .max(Comparator.comparingDouble(LineSegment::getLength))
                .map(edge -> edge.midPoint());
    }
}
