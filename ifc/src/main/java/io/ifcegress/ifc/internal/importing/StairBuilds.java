package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.stairs.Climb;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Measures a stair's steps, headroom and handrails, and holds the steps against what the model states. */
final class StairBuilds {
    /** Properties are rounded, and the last riser often differs by a floor's finish. */
    private static final double STATED_SLACK_M = 0.012;

    /** A slab nearer over a tread is one whose stair well was not drawn, which tells nothing of the headroom. */
    private static final double NO_WELL_M = 1.3;

    /** Handrails are 0.86 to 1 m over the nosings, so a cut at this height meets one within a tread or two. */
    private static final double HANDRAIL_M = 0.9;

    private static final double ALONG_FLIGHT_M = 0.8;

    /** The treads that lie within this share of the width from a side. A rail farther in divides the flight. */
    private static final double SIDE_SHARE = 0.3;

    private final Products products;
    private final Slabs slabs;
    private final Findings findings;
    private final Set<Element> compared = new HashSet<>();

    StairBuilds(Products products, Slabs slabs, Findings findings) {
        this.products = products;
        this.slabs = slabs;
        this.findings = findings;
    }

    Stair.Build of(StairElements.Traced traced, List<Stair.Part> parts) {
        Climb climb = traced.climb();
        boolean stepped = !traced.ramp() && climb.riserM() > 0;
        double riserM = stepped ? Tolerances.toMillimetre(climb.riserM()) : Double.NaN;
        double treadM = stepped && climb.treadM() > 0 ? Tolerances.toMillimetre(climb.treadM()) : Double.NaN;
        if (stepped && compared.add(traced.element())) {
            compare(traced.element(), "RiserHeight", riserM);
            compare(traced.element(), "TreadLength", treadM);
        }
        double highestFlightM = parts.stream()
                .mapToDouble(part -> part.line().get(part.line().size() - 1).getZ()
                        - part.line().get(0).getZ())
                .max()
                .orElse(0);
        return new Stair.Build(
                riserM,
                treadM,
                climb.steepestSlope(),
                climb.landingM(),
                stepped ? (int) Math.round(highestFlightM / riserM) : 0,
                once(() -> headroomM(climb)),
                once(() -> handrailsM(climb)));
    }

    private void compare(Element stair, String property, double measuredM) {
        double statedM = stair.properties().lengthM(property::equalsIgnoreCase);
        if (statedM > 0 && Math.abs(statedM - measuredM) > STATED_SLACK_M) {
            findings.add(
                    Severity.NOTE,
                    "stair-stated",
                    stair,
                    Text.verbatim(property),
                    Text.decimal(statedM, 3),
                    Text.decimal(measuredM, 3));
        }
    }

    private double headroomM(Climb climb) {
        double leastM = climb.crossLines().stream()
                .mapToDouble(line -> slabs.undersideAbove(line.midPoint(), line.p0.getZ()) - line.p0.getZ())
                .min()
                .orElse(Double.NaN);
        return leastM < NO_WELL_M ? Double.NaN : leastM;
    }

    /** At a quarter of the way up, which lies on a flight whether the stair has one or two. */
    private double handrailsM(Climb climb) {
        List<LineSegment> lines = climb.crossLines();
        if (lines.isEmpty()) {
            return 0;
        }
        LineSegment across = lines.get(lines.size() / 4);
        double z = across.p0.getZ() + HANDRAIL_M;
        Geometry flight = Areas.common(Areas.strip(across, ALONG_FLIGHT_M), climb.outline());
        double rightShare = 0;
        double leftShare = 0;
        for (Element railing : products.all(Kind.RAILING)) {
            for (Solid solid : railing.bodyIfReadable().solids()) {
                if (solid.extent().spans(z) && solid.extent().plan().intersects(flight.getEnvelopeInternal())) {
                    for (Coordinate corner :
                            Areas.common(solid.section(z), flight).getCoordinates()) {
                        double share = across.projectionFactor(corner);
                        rightShare = share < SIDE_SHARE ? Math.max(rightShare, share) : rightShare;
                        leftShare = 1 - share < SIDE_SHARE ? Math.max(leftShare, 1 - share) : leftShare;
                    }
                }
            }
        }
        return Tolerances.toMillimetre((rightShare + leftShare) * across.getLength());
    }

    /** Checks run in parallel, and the shapes behind the measure are not safe for that. */
    private DoubleSupplier once(DoubleSupplier measure) {
        List<Double> known = new ArrayList<>(1);
        return () -> {
            synchronized (slabs) {
                if (known.isEmpty()) {
                    known.add(measure.getAsDouble());
                }
                return known.get(0);
            }
        };
    }
}
