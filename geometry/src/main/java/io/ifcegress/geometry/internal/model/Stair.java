package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.function.DoubleSupplier;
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
        String guid,
        String name,
        boolean ramp,
        Side from,
        Side to,
        double widthM,
        List<Part> parts,
        Geometry outline,
        Build build,
        String mark)
        implements Link {

    /** One of which nothing more is known. */
    public Stair(
            String guid,
            String name,
            boolean ramp,
            Side from,
            Side to,
            double widthM,
            List<Part> parts,
            Geometry outline) {
        this(guid, name, ramp, from, to, widthM, parts, outline, Build.UNKNOWN, "");
    }

    /**
     * What the shape shows of the steps. A figure that it does not show is NaN.
     *
     * @param rampSlope the rise for each metre of its steepest face
     * @param landingM the depth of the shallowest landing between two flights
     * @param mostRisers in one flight
     * @param headroomM under the slabs above; infinite if there is none
     * @param handrailsM how much of the width the handrails take together. These two are measured only when asked for, since railings are the dearest shapes of a model.
     */
    public record Build(
            double riserM,
            double treadM,
            double rampSlope,
            double landingM,
            int mostRisers,
            DoubleSupplier headroomM,
            DoubleSupplier handrailsM) {
        public static final Build UNKNOWN =
                new Build(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, () -> Double.NaN, () -> 0);

        /** For a stair whose clear width is given. */
        public Build withoutHandrails() {
            return new Build(riserM, treadM, rampSlope, landingM, mostRisers, headroomM, () -> 0);
        }
    }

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

    /** Its mark, or else its name, which may be empty. */
    public String label() {
        return mark.isEmpty() ? name : mark;
    }
}
