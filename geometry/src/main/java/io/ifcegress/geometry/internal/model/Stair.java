package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A stair or a ramp from one floor up to the next. One that serves several floors is listed once for each climb, so a
 * GlobalId can repeat.
 *
 * @param from the foot
 * @param to the head
 * @param widthM that of the narrowest flight
 * @param parts flights and landings, from the foot up
 * @param outline the walking surfaces in plan; empty for a stair that only the settings give
 */
public record Stair(
        String guid, String name, boolean ramp, Side from, Side to, double widthM, List<Part> parts, Geometry outline)
        implements Link {

    public Stair {
        parts = List.copyOf(parts);
    }

    /**
     * A flight or a landing.
     *
     * @param line the walking line, upwards, with heights; it starts where the part below ends
     */
    public record Part(boolean landing, double widthM, List<Coordinate> line) {
        public Part {
            line = List.copyOf(line);
        }

        /** The length along the slope. */
        public double lengthM() {
            return IntStream.range(1, line.size())
                    .mapToDouble(i -> line.get(i - 1).distance3D(line.get(i)))
                    .sum();
        }
    }

    /** The length along the slope, landings included. */
    public double lengthM() {
        return parts.stream().mapToDouble(Part::lengthM).sum();
    }

    public double fromZ() {
        return from.point().getZ();
    }

    public double toZ() {
        return to.point().getZ();
    }
}
