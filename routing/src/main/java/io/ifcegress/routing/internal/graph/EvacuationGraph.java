package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.flow.PathKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Every way that people can move in a building.
 *
 * <p>Each link has an end on either side, and a wide passage several. An end is two vertices, one to arrive at and one
 * to leave from, so that a route alternates between walks across spaces and crossings of links.
 */
public final class EvacuationGraph {
    static final int OUTSIDE = -1;

    private static final double CROSSING_SPACING_M = 1.5;
    private static final int MOST_CROSSINGS = 9;

    /** A passage that is this much narrower than the floor on both sides is a doorway. */
    private static final double DOORWAY_SHARE = 0.8;

    private final Ways ways;
    private final Map<Integer, Double> leavesM;
    private final Graph<Integer, Segment> graph = new DirectedPseudograph<>(null, null, false);
    private final Map<Integer, Room> rooms = new TreeMap<>();
    private final List<End> ends = new ArrayList<>();
    private final List<Segment> crossings = new ArrayList<>();
    private final Map<Integer, List<Segment>> crossingsOutOf = new HashMap<>();
    private final Map<Integer, List<CrossSection>> crossSections = new ConcurrentHashMap<>();

    /** Where a link meets a space; {@code slot} is its place among that room's ends. */
    private record End(int space, int slot, Coordinate point) {}

    public EvacuationGraph(Ways ways) {
        this.ways = ways;
        leavesM = OpenLeaves.deductionsM(ways.building(), ways.zoning());
        graph.addVertex(OUTSIDE);
        IntStream.range(0, ways.count()).filter(ways::isOpen).forEach(this::addLink);
        rooms.forEach(this::addWalks);
    }

    public Ways ways() {
        return ways;
    }

    /** The crossings that start in a space. */
    public List<Segment> crossingsOutOf(int space) {
        return crossingsOutOf.getOrDefault(space, List.of());
    }

    public double floorWidthM(int space) {
        return room(space).floor.widthM();
    }

    /** The floor's mean width, less the door leaves that open into a corridor. */
    public double clearWidthM(int space) {
        return Math.max(0, floorWidthM(space) - leavesM.getOrDefault(space, 0.0));
    }

    public List<Neck> necks(int space) {
        return room(space).floor.necks();
    }

    /** Worked out when first asked for, since most spaces never hold a crowd. */
    public List<CrossSection> crossSections(int space) {
        return crossSections.computeIfAbsent(
                space,
                key -> room(space)
                        .floor
                        .crossSections(crossingsOutOf(space).stream()
                                .map(Segment::link)
                                .distinct()
                                .flatMap(
                                        link -> Stream.ofNullable(ways.get(link).threshold()))
                                .flatMap(threshold -> Stream.of(threshold.p0, threshold.p1))
                                .toList()));
    }

    /** Whether a crossing goes from indoors to the outside, or onto an outdoor way there. */
    public boolean leavesBuilding(Segment crossing) {
        return crossing.space() != Side.OUTSIDE
                && !ways.building().spaces().get(crossing.space()).outdoor()
                && (crossing.leadsOutside() || (ways.get(crossing.link()) instanceof Door door && door.exit()));
    }

    /** The links that leave the building. */
    public List<Integer> exits() {
        return crossings.stream()
                .filter(this::leavesBuilding)
                .map(Segment::link)
                .distinct()
                .toList();
    }

    Floor.Spot spotBefore(Segment crossing) {
        return room(crossing.space()).endSpots.get(ends.get(crossing.from()).slot());
    }

    public double floorAreaM2(int space) {
        return room(space).floor.areaM2();
    }

    /** The line that people follow, in the direction of travel. */
    public List<Coordinate> line(Segment segment) {
        End from = ends.get(segment.from());
        End to = ends.get(segment.to());
        if (segment.isWalk()) {
            Room room = room(segment.space());
            return room.fields.get(to.slot()).lineFrom(room.endSpots.get(from.slot()));
        }
        List<Coordinate> line = new ArrayList<>();
        if (ways.get(segment.link()) instanceof Stair stair) {
            stair.parts().forEach(part -> line.addAll(part.line()));
            // A link's first end is its "from" side, which for a stair is the foot.
            if (segment.from() > segment.to()) {
                Collections.reverse(line);
            }
        }
        line.add(0, from.point());
        line.add(to.point());
        return line;
    }

    /** The line from a spot of a space to where a crossing starts. */
    public List<Coordinate> line(Start start) {
        Room room = room(start.crossing().space());
        return room.fields.get(ends.get(start.crossing().from()).slot()).lineFrom(room.spots.get(start.spot()));
    }

    Graph<Integer, Segment> graph() {
        return graph;
    }

    Room room(int space) {
        return rooms.computeIfAbsent(
                space, key -> new Room(ways.building().spaces().get(key)));
    }

    /** The one crossing that starts at an end. */
    Segment crossingFrom(int end) {
        return crossings.get(end);
    }

    int endCount() {
        return ends.size();
    }

    static int departure(int end) {
        return 2 * end;
    }

    static int arrival(int end) {
        return 2 * end + 1;
    }

    private void addLink(int index) {
        Link link = ways.get(index);
        int count = link instanceof Passage
                ? Math.min(MOST_CROSSINGS, 1 + 2 * (int) (link.widthM() / CROSSING_SPACING_M / 2))
                : 1;
        for (int i = 0; i < count; i++) {
            var shift = new Vector2D();
            if (link instanceof Passage passage) {
                shift = new Vector2D(
                        passage.threshold().midPoint(), passage.threshold().pointAlong((i + 0.5) / count));
            }
            int from = addEnd(link.from().space(), shift.translate(link.from().point()));
            int to = addEnd(link.to().space(), shift.translate(link.to().point()));
            double lengthM = lengthM(link, ends.get(from).point(), ends.get(to).point());
            addCrossing(index, from, to, kind(link, true), lengthM);
            addCrossing(index, to, from, kind(link, false), lengthM);
        }
    }

    private int addEnd(int space, Coordinate point) {
        int end = ends.size();
        if (space == Side.OUTSIDE) {
            ends.add(new End(space, 0, point));
        } else {
            int slot = room(space).addEnd(end, point);
            ends.add(new End(space, slot, room(space).endSpots.get(slot).point));
        }
        graph.addVertex(departure(end));
        graph.addVertex(arrival(end));
        return end;
    }

    private void addCrossing(int link, int from, int to, PathKind kind, double lengthM) {
        var crossing = new Segment(
                from, to, kind, link, ends.get(from).space(), ends.get(to).space(), lengthM, ways.clearWidthM(link));
        crossings.add(crossing);
        crossingsOutOf
                .computeIfAbsent(crossing.space(), key -> new ArrayList<>())
                .add(crossing);
        if (crossing.space() != Side.OUTSIDE) {
            graph.addEdge(departure(from), crossing.leadsOutside() ? OUTSIDE : arrival(to), crossing);
        }
    }

    private void addWalks(int space, Room room) {
        for (int slot = 0; slot < room.ends.size(); slot++) {
            if (!leadsIntoADeadEnd(crossingFrom(room.ends.get(slot)))) {
                walksTo(space, slot).forEach(walk -> graph.addEdge(arrival(walk.from()), departure(walk.to()), walk));
            }
        }
    }

    /** Most of a corridor's doors do. No way out passes them, so leaving them out keeps the graph sparse. */
    private boolean leadsIntoADeadEnd(Segment crossing) {
        return !crossing.leadsOutside() && crossingsOutOf(crossing.nextSpace()).size() == 1;
    }

    /** The walks that the graph leaves out, to the only door of a space. */
    List<Segment> walksToTheDoorOf(int space) {
        List<Segment> out = crossingsOutOf(space);
        if (out.size() != 1 || out.get(0).leadsOutside()) {
            return List.of();
        }
        return walksTo(out.get(0).nextSpace(), ends.get(out.get(0).to()).slot());
    }

    /** To one of a space's ends, from those of its other links. */
    private List<Segment> walksTo(int space, int slot) {
        Room room = room(space);
        int to = room.ends.get(slot);
        List<Segment> walks = new ArrayList<>();
        for (int other = 0; other < room.ends.size(); other++) {
            int from = room.ends.get(other);
            if (crossingFrom(from).link() != crossingFrom(to).link()) {
                double lengthM = room.fields.get(slot).distanceFrom(room.endSpots.get(other));
                walks.add(new Segment(
                        from, to, PathKind.LEVEL, Segment.NO_LINK, space, space, lengthM, room.floor.widthM()));
            }
        }
        return walks;
    }

    private PathKind kind(Link link, boolean forwards) {
        if (link instanceof Stair stair) {
            double riseM = stair.toZ() - stair.fromZ();
            if (stair.ramp() && stair.parts().stream().allMatch(EvacuationGraph::isGentle)) {
                return forwards == (riseM >= 0) ? PathKind.RAMP_UP : PathKind.RAMP_DOWN;
            }
            return forwards == (riseM >= 0) ? PathKind.STAIR_UP : PathKind.STAIR_DOWN;
        }
        boolean doorway = link instanceof Door
                || Stream.of(link.from(), link.to())
                        .filter(Side::isSpace)
                        .allMatch(side -> link.widthM() < DOORWAY_SHARE * floorWidthM(side.space()));
        return doorway ? PathKind.DOOR : PathKind.LEVEL;
    }

    private static boolean isGentle(Stair.Part part) {
        double riseM = Math.abs(part.line().get(part.line().size() - 1).getZ()
                - part.line().get(0).getZ());
        return riseM <= part.lengthM() * Math.sin(Math.atan(Ways.STEEPEST_RAMP));
    }

    /** A route ends on the threshold of an exit, and not at the point beyond it. */
    private static double lengthM(Link link, Coordinate from, Coordinate to) {
        if (link instanceof Stair stair && !stair.parts().isEmpty()) {
            List<Coordinate> last = stair.parts().get(stair.parts().size() - 1).line();
            return from.distance(stair.parts().get(0).line().get(0))
                    + stair.lengthM()
                    + last.get(last.size() - 1).distance(to);
        }
        LineSegment threshold = link.threshold();
        return threshold != null && link.to().isOutside() ? threshold.distance(from) : from.distance(to);
    }

    /** The walk to a way out of a space from one of its places, numbered as by {@link ExitField#fromPlacesIn}. */
    public double walkM(int place, Segment out) {
        return room(out.space()).distancesM.get(ends.get(out.from()).slot())[place];
    }

    /** The walk between two ways out of one space. */
    public double walkM(Segment one, Segment other) {
        return room(one.space()).fields.get(ends.get(other.from()).slot()).distanceFrom(spotBefore(one));
    }

    /** The same link, crossed from its other side. */
    public Segment reversed(Segment crossing) {
        return crossingFrom(crossing.to());
    }
}
