package io.ifcegress.rules.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** The doors of one room, which are alternatives only where they lie far enough apart in angle. */
record Alternatives(List<Coordinate> doors, double leastRad) {
    /** Empty for a room with one door, or for a corridor, whose walls part its ways. */
    static Optional<Alternatives> of(Traffic traffic, int space, double leastDegrees) {
        List<Coordinate> doors = traffic.graph.crossingsOutOf(space).stream()
                .filter(out -> Wing.counts(traffic, out))
                .map(out -> traffic.graph.line(out).get(0))
                .toList();
        return doors.size() < 2 || traffic.zoning.isCirculation(space)
                ? Optional.empty()
                : Optional.of(new Alternatives(doors, Math.toRadians(leastDegrees)));
    }

    /** The straight walk towards the nearest door until another lies at the angle from it, which follows from the sine rule. */
    double oneWayM(Coordinate place) {
        Coordinate nearest = Collections.min(doors, Comparator.comparingDouble(place::distance));
        double leastM = place.distance(nearest);
        for (Coordinate other : doors) {
            if (!other.equals2D(nearest) && Angle.angleBetween(nearest, place, other) >= leastRad) {
                return 0;
            }
            double atDoorRad = Angle.angleBetween(place, nearest, other);
            if (!other.equals2D(nearest) && atDoorRad + leastRad < Math.PI) {
                leastM = Math.min(
                        leastM,
                        place.distance(nearest)
                                - nearest.distance(other) * Math.sin(atDoorRad + leastRad) / Math.sin(leastRad));
            }
        }
        return Math.max(0, leastM);
    }
}
