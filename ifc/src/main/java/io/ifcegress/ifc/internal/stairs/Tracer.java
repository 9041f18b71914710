package io.ifcegress.ifc.internal.stairs;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Contact;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Follows treads from one to the next, whatever the stair's form and however it is cut into elements. */
public final class Tracer {
    /** Above any lawful riser, and below two of them. */
    private static final double MAX_RISER_M = 0.3;

    /** For a stair that is drawn with too few steps. */
    private static final double MAX_SKETCHED_RISER_M = 0.45;

    /** Treads further apart in plan do not follow one another. */
    private static final double MAX_GAP_M = 0.15;

    /** Wider than a tread is deep, so that flights which lie side by side are not joined sideways. */
    private static final double MIN_WIDTH_M = 0.42;

    /** What climbs less is a threshold and no stair. */
    private static final double MIN_RISE_M = 0.1;

    /** A ramp's next piece may begin slightly lower than the last one ended. */
    private static final double MAX_DROP_M = 0.03;

    /** Lets a long edge at the side beat a very short one straight ahead. */
    private static final double SIDE_EDGE_BONUS = 0.2;

    /** Exceeds any tread's rise, so that an edge too narrow to pass comes last. */
    private static final double NARROW_PENALTY_M = 100;

    /** The best way up to a tread. */
    private record Arrival(
            Surface tread,
            @Nullable Arrival below,
            @Nullable LineSegment riser,
            double score) {}

    private Tracer() {}

    /** The separate ways up over these faces. A stair with no treads is followed along its slope. */
    public static List<Climb> trace(List<Surface> faces, boolean ramp) {
        List<Surface> level = ramp
                ? List.of()
                : Treads.among(faces.stream().filter(Surface::isLevel).toList());
        List<Climb> stepped = climbs(level, MAX_RISER_M);
        stepped = stepped.isEmpty() ? climbs(level, MAX_SKETCHED_RISER_M) : stepped;
        return stepped.isEmpty() ? climbs(Treads.among(faces), MAX_RISER_M) : stepped;
    }

    private static List<Climb> climbs(List<Surface> treads, double maxRiserM) {
        List<Surface> left = new ArrayList<>(treads);
        List<Climb> climbs = new ArrayList<>();
        for (List<Arrival> path = longestPath(left, maxRiserM); !path.isEmpty(); path = longestPath(left, maxRiserM)) {
            path.forEach(arrival -> left.remove(arrival.tread()));
            var climb = new Climb(steps(path));
            if (climb.headZ() - climb.footZ() >= MIN_RISE_M && climb.isWalkable(MIN_WIDTH_M)) {
                climbs.add(climb);
            }
        }
        return climbs;
    }

    /** Empty when nothing but lone level faces is left. */
    private static List<Arrival> longestPath(List<Surface> treads, double maxRiserM) {
        List<Arrival> arrivals = new ArrayList<>();
        for (Surface tread : treads) {
            var best = new Arrival(
                    tread, null, null, tread.isLevel() ? 0 : tread.area().getArea());
            double own = best.score();
            for (Arrival below : arrivals) {
                LineSegment riser = riser(below.tread(), tread, maxRiserM);
                if (riser != null && below.score() + own + riser.getLength() > best.score()) {
                    best = new Arrival(tread, below, riser, below.score() + own + riser.getLength());
                }
            }
            arrivals.add(best);
        }
        List<Arrival> path = new ArrayList<>();
        Arrival top = arrivals.stream()
                .filter(each -> each.score() > 0)
                .max(Comparator.comparingDouble(Arrival::score))
                .orElse(null);
        for (Arrival at = top; at != null; at = at.below()) {
            path.add(at);
        }
        Collections.reverse(path);
        return path;
    }

    /** The edge of the lower tread over which one steps onto the upper, or null if one cannot. */
    private static @Nullable LineSegment riser(Surface lower, Surface upper, double maxRiserM) {
        Envelope a = lower.area().getEnvelopeInternal();
        if (a.distance(upper.area().getEnvelopeInternal()) > MAX_GAP_M
                || (lower.isLevel() && upper.isLevel() && upper.meanZ() - lower.meanZ() > maxRiserM)) {
            return null;
        }
        List<Contact> contacts = Contact.between(Areas.edges(lower.area()), Areas.edges(upper.area()), MAX_GAP_M);
        if (contacts.isEmpty()) {
            return null;
        }
        LineSegment longest = Collections.max(
                        contacts,
                        Comparator.comparingDouble(contact -> contact.edge().getLength()))
                .edge();
        double from = 0;
        double to = 1;
        double total = 0;
        for (Contact contact : contacts) {
            if (Lines.cosine(longest, contact.edge()) > Tolerances.SAME_WAY_COSINE) {
                from = Math.min(from, longest.projectionFactor(contact.edge().p0));
                to = Math.max(to, longest.projectionFactor(contact.edge().p1));
                total += contact.edge().getLength();
            }
        }
        LineSegment riser = Lines.part(longest, from, to);
        double rise = upper.zAt(riser.midPoint()) - lower.zAt(riser.midPoint());
        return total >= MIN_WIDTH_M && rise > -MAX_DROP_M && rise <= maxRiserM ? riser : null;
    }

    private static List<Step> steps(List<Arrival> path) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Surface tread = path.get(i).tread();
            LineSegment entry = path.get(i).riser();
            LineSegment exit = i + 1 < path.size() ? path.get(i + 1).riser() : null;
            entry = entry != null ? entry : Lines.reversed(end(tread, exit == null ? null : Lines.reversed(exit), -1));
            exit = exit != null ? exit : end(tread, entry, 1);
            double fromZ = tread.zAt(entry.midPoint());
            if (i > 0) {
                fromZ = steps.get(i - 1).toZ();
            } else if (tread.isLevel() && path.get(1).tread().isLevel()) {
                fromZ -= path.get(1).tread().meanZ() - fromZ;
            }
            steps.add(new Step(tread, entry, exit, fromZ));
        }
        return steps;
    }

    /** The edge by which a tread is left when it was entered over {@code from}: downhill if -1, uphill if 1. */
    private static LineSegment end(Surface tread, @Nullable LineSegment from, int uphill) {
        ToDoubleFunction<LineSegment> fitness = from != null && tread.isLevel()
                ? edge -> edge.getLength() * (Lines.cosine(edge, from) + SIDE_EDGE_BONUS)
                : edge -> uphill * tread.zAt(edge.midPoint()) - (edge.getLength() < MIN_WIDTH_M ? NARROW_PENALTY_M : 0);
        return Collections.max(
                Areas.edges(Areas.hull(List.of(tread.area().getCoordinates()))), Comparator.comparingDouble(fitness));
    }
}
