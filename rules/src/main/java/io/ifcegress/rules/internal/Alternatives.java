package io.ifcegress.rules.internal;

import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** The doors of one room, which are alternatives only where they lie far enough apart in angle. */
record Alternatives(EvacuationGraph graph, Map<Segment, Coordinate> doors, double leastRad) {
    /** The ways are those beyond which one has an exit or a choice. Empty for a corridor, whose walls part its ways. */
    static Optional<Alternatives> of(Traffic traffic, int space, List<Segment> ways, double leastDegrees) {
        Map<Segment, Coordinate> doors = new LinkedHashMap<>();
        ways.forEach(out -> doors.put(out, traffic.graph.line(out).get(0)));
        return ways.stream().map(Segment::link).distinct().count() < 2 || traffic.zoning.isCirculation(space)
                ? Optional.empty()
                : Optional.of(new Alternatives(traffic.graph, doors, Math.toRadians(leastDegrees)));
    }

    /** From one of the room's places. Any way round a corner is walked before the choice. */
    double oneWayM(int place, Coordinate point) {
        Segment first = Collections.min(doors.keySet(), Comparator.comparingDouble(out -> graph.walkM(place, out)));
        Coordinate nearest = Objects.requireNonNull(doors.get(first));
        List<Coordinate> others = doors.entrySet().stream()
                .filter(door -> door.getKey().link() != first.link())
                .map(Map.Entry::getValue)
                .toList();
        return graph.walkM(place, first) - point.distance(nearest) + straightM(point, nearest, others);
    }

    /** The straight walk towards the nearest door until another lies at the angle from it, which follows from the sine rule. */
    private double straightM(Coordinate place, Coordinate nearest, List<Coordinate> others) {
        double leastM = place.distance(nearest);
        for (Coordinate other : others) {
            if (Angle.angleBetween(nearest, place, other) >= leastRad) {
                return 0;
            }
            double atDoorRad = Angle.angleBetween(place, nearest, other);
            if (atDoorRad + leastRad < Math.PI) {
                leastM = Math.min(
                        leastM,
                        place.distance(nearest)
                                - nearest.distance(other) * Math.sin(atDoorRad + leastRad) / Math.sin(leastRad));
            }
        }
        return Math.max(0, leastM);
    }
}
