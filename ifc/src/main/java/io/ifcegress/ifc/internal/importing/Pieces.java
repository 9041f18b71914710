package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Surface;
import io.ifcegress.ifc.internal.stairs.Climb;
import io.ifcegress.ifc.internal.stairs.Tracer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.MinimumDiameter;

/** Joins a stair or a ramp that the model gives as separate elements, some of which may be plain slabs. */
final class Pieces {
    /** Pieces this far apart still follow one another. */
    private static final double JOINT_M = 0.15;

    /** The most that a tread lies above the last. */
    private static final double RISER_M = 0.3;

    /** A deeper level slab is a landing or a tier of seats, and is found as a floor. */
    private static final double DEEPEST_TREAD_M = 0.6;

    /** A wider sloping slab is a floor or a roof. */
    private static final double WIDEST_RAMP_M = 3.5;

    /** Less is a fall for drainage. */
    private static final double LEAST_SLOPE = 0.03;

    /** So many slabs, each a step above the last, are a stair whatever they are called. */
    private static final int LEAST_TREADS = 4;

    /** A joined climb must rise by more than rounding over the best of its pieces. */
    private static final double GAIN_M = 0.05;

    /**
     * One element.
     *
     * @param named its type or its name says that it is a stair or a ramp
     * @param climbs the ways up it alone
     */
    record Piece(Element element, Body body, boolean named, boolean ramp, List<Climb> climbs) {
        /** A whole flight meets the next at a landing, which may have doors, so two such stay apart. */
        boolean isFragment() {
            return ramp || riseM(climbs) < Floors.STEP_M;
        }
    }

    private Pieces() {}

    /** Whether a slab has the shape of a tread, or of a stretch of ramp. */
    static boolean mayBeOne(Element slab) {
        Body body = slab.body();
        if (body.isEmpty() || slab.items().contains("ROOF") || slab.within(Kind.ROOF) != null) {
            return false;
        }
        double widthM = MinimumDiameter.getMinimumDiameter(body.hull()).getLength();
        return widthM <= DEEPEST_TREAD_M
                || (widthM <= WIDEST_RAMP_M && body.tops().stream().anyMatch(top -> top.slope() > LEAST_SLOPE));
    }

    static List<StairElements.Traced> joined(List<Piece> pieces, Findings findings) {
        List<Piece> shaped =
                pieces.stream().filter(piece -> !piece.body().isEmpty()).toList();
        var index = new PlanIndex<>(shaped, piece -> piece.body().extent().plan());
        Set<Element> seen = new HashSet<>();
        List<StairElements.Traced> traced = new ArrayList<>();
        for (Piece first : shaped) {
            List<Piece> group = new ArrayList<>(seen.add(first.element()) ? List.of(first) : List.of());
            for (int i = 0; i < group.size(); i++) {
                Piece piece = group.get(i);
                for (Piece other : index.near(piece.body().extent().plan(), JOINT_M)) {
                    if (!seen.contains(other.element()) && touch(piece, other)) {
                        seen.add(other.element());
                        group.add(other);
                    }
                }
            }
            traced.addAll(trace(group, findings));
        }
        return traced;
    }

    private static boolean touch(Piece one, Piece other) {
        Extent a = one.body().extent();
        Extent b = other.body().extent();
        return (one.isFragment() || other.isFragment())
                && a.bottomZ() <= b.topZ() + RISER_M
                && b.bottomZ() <= a.topZ() + RISER_M
                && one.body().hull().isWithinDistance(other.body().hull(), JOINT_M);
    }

    private static List<StairElements.Traced> trace(List<Piece> group, Findings findings) {
        List<StairElements.Traced> apart = group.stream()
                .flatMap(piece -> piece.climbs().stream()
                        .map(climb -> new StairElements.Traced(
                                piece.element(), piece.ramp(), climb, List.of(piece.element()))))
                .toList();
        if (group.size() < 2 || (group.size() < LEAST_TREADS && group.stream().noneMatch(Piece::named))) {
            return apart;
        }
        Piece lead = group.stream().filter(Piece::named).findFirst().orElse(group.get(0));
        boolean ramp = group.stream().anyMatch(Piece::ramp)
                && group.stream().noneMatch(piece -> piece.named() && !piece.ramp());
        List<Surface> tops = group.stream()
                .flatMap(piece ->
                        findings.guarded(piece.element(), () -> piece.body().tops(), List.<Surface>of()).stream())
                .filter(top -> lead.named() || top.isLevel())
                .toList();
        List<Climb> whole = findings.guarded(lead.element(), () -> Tracer.trace(tops, ramp), List.of());
        double bestM =
                group.stream().mapToDouble(piece -> riseM(piece.climbs())).max().orElse(0);
        // A stair beside a ramp touches it, and must not be lost in the joining.
        boolean keepsAll = apart.stream()
                .allMatch(each -> whole.stream()
                        .anyMatch(climb -> Areas.distanceM(
                                        climb.outline(), each.climb().foot().midPoint())
                                < JOINT_M));
        if (!keepsAll || riseM(whole) < Math.max(bestM + GAIN_M, lead.named() ? 0 : Floors.STEP_M)) {
            return apart;
        }
        List<Element> elements = group.stream().map(Piece::element).toList();
        return whole.stream()
                .map(climb -> new StairElements.Traced(lead.element(), ramp, climb, elements))
                .toList();
    }

    private static double riseM(List<Climb> climbs) {
        return climbs.stream()
                .mapToDouble(climb -> climb.headZ() - climb.footZ())
                .max()
                .orElse(0);
    }
}
