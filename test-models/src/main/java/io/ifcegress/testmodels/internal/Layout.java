package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Works out, from the outlines of a storey's rooms, where its walls stand and what its spaces and slabs cover. */
final class Layout {
    /** A straight wall, by its centre line. */
    record Wall(Edge line, double heightM) {}

    private final Storey storey;
    private final double halfWallM;
    private final Map<Room, List<Edge>> sides = new LinkedHashMap<>();
    private final List<Wall> walls = new ArrayList<>();

    Layout(Storey storey, double wallM) {
        this.storey = storey;
        halfWallM = wallM / 2;
        Set<Point> corners = new LinkedHashSet<>();
        storey.rooms.forEach(room -> corners.addAll(room.outline.corners()));
        storey.openEdges.forEach(edge -> corners.addAll(List.of(edge.start(), edge.end())));
        Map<Edge, Double> heights = new LinkedHashMap<>();
        for (Room room : storey.rooms) {
            List<Edge> pieces = split(room.outline, corners);
            sides.put(room, pieces);
            pieces.stream()
                    .filter(piece -> !isOpen(piece))
                    .forEach(piece -> heights.merge(eastwards(piece), room.heightM(), Math::max));
        }
        heights.forEach((line, heightM) -> join(new Wall(line, heightM)));
    }

    List<Wall> walls() {
        return walls;
    }

    /** How far a wall runs on past this end of its centre line, to close the corner. */
    double overrunM(Edge line, Point end) {
        return walls.stream()
                        .anyMatch(wall -> wall.line().holds(end) && !wall.line().isParallelTo(line))
                ? halfWallM
                : 0;
    }

    /** The room within its walls' faces. */
    Ring inside(Room room) {
        return offset(sides.getOrDefault(room, List.of()), side -> isOpen(side) ? 0 : halfWallM);
    }

    /** The outer faces round a group of rooms: anticlockwise rings, and clockwise ones for courtyards. */
    List<Ring> around(List<Room> rooms) {
        Set<Edge> all = new LinkedHashSet<>();
        rooms.forEach(room -> all.addAll(sides.getOrDefault(room, List.of())));
        List<Edge> border = new ArrayList<>(
                all.stream().filter(side -> !all.contains(side.reversed())).toList());
        List<Ring> rings = new ArrayList<>();
        while (!border.isEmpty()) {
            List<Edge> loop = new ArrayList<>(List.of(border.remove(0)));
            for (Point at = loop.get(0).end(); !at.equals(loop.get(0).start()); ) {
                Edge next = startingAt(at, border);
                border.remove(next);
                loop.add(next);
                at = next.end();
            }
            rings.add(offset(loop, side -> -halfWallM));
        }
        return rings;
    }

    private static Edge startingAt(Point start, List<Edge> edges) {
        return edges.stream()
                .filter(edge -> edge.start().equals(start))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Rooms overlap at " + start));
    }

    private Ring offset(List<Edge> loop, ToDoubleFunction<Edge> leftwardsM) {
        List<Point> corners = new ArrayList<>();
        Edge before = loop.get(loop.size() - 1);
        for (Edge after : loop) {
            double first = leftwardsM.applyAsDouble(before);
            double second = leftwardsM.applyAsDouble(after);
            Point along = before.direction();
            Point onFirst = after.start().plus(along.left(), first);
            Point onSecond = after.start().plus(after.direction().left(), second);
            if (!before.isParallelTo(after)) {
                double run = onSecond.minus(onFirst).cross(after.direction()) / along.cross(after.direction());
                corners.add(onFirst.plus(along, run));
            } else if (first != second) {
                double overrun = Math.signum(first - second) * overrunM(after, after.start());
                corners.add(onFirst.plus(along, overrun));
                corners.add(onSecond.plus(along, overrun));
            }
            before = after;
        }
        return new Ring(corners);
    }

    private boolean isOpen(Edge side) {
        return storey.openEdges.stream().anyMatch(open -> open.holds(side.start()) && open.holds(side.end()));
    }

    private void join(Wall piece) {
        for (Wall wall : walls) {
            if (wall.heightM() == piece.heightM() && wall.line().isParallelTo(piece.line())) {
                Edge first = wall.line().end().equals(piece.line().start()) ? wall.line() : piece.line();
                Edge second = first.equals(wall.line()) ? piece.line() : wall.line();
                if (first.end().equals(second.start())) {
                    walls.remove(wall);
                    join(new Wall(new Edge(first.start(), second.end()), wall.heightM()));
                    return;
                }
            }
        }
        walls.add(piece);
    }

    private static Edge eastwards(Edge edge) {
        Point span = edge.end().minus(edge.start());
        return span.x() > 0 || (span.x() == 0 && span.y() > 0) ? edge : edge.reversed();
    }

    private static List<Edge> split(Ring outline, Set<Point> corners) {
        List<Point> cuts = new ArrayList<>();
        for (Edge edge : outline.edges()) {
            corners.stream()
                    .filter(corner -> edge.holds(corner) && !corner.equals(edge.end()))
                    .sorted(Comparator.comparingDouble(edge::distanceAlong))
                    .forEach(cuts::add);
        }
        return new Ring(cuts).edges();
    }
}
