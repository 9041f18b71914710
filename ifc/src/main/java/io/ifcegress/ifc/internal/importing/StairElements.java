package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.stairs.Climb;
import io.ifcegress.ifc.internal.stairs.Tracer;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** Gathers the elements that make up each stair and ramp, and traces the ways up them. */
final class StairElements {

    /** Real stairs are a level or two deep, and a damaged file can nest them in a circle. */
    private static final int MAX_NESTING = 8;

    /** SP 1.13130 4.4.3 allows 0.22 m, and 4.1.5 a deviation of 5 %. */
    private static final double STEEP_RISER_M = 0.231;

    /**
     * A way up, and the element that it is reported under.
     *
     * @param pieces the separate elements that make it up
     */
    record Traced(Element element, boolean ramp, Climb climb, List<Element> pieces) {}

    private StairElements() {}

    static boolean isPartOfStair(Element element) {
        return element.within(Kind.STAIR) != null || element.within(Kind.RAMP) != null;
    }

    static List<Traced> trace(Products products, Findings findings) {
        List<Pieces.Piece> pieces = new ArrayList<>();
        for (Element element : products.all(Kind.STAIR, Kind.RAMP, Kind.PROXY, Kind.SLAB, Kind.TRANSPORT)) {
            List<String> named = Vocabulary.ELEMENTS.meanings(element.name() + " " + element.text(4));
            boolean ramp = element.kind() == Kind.RAMP || (!isDeclared(element) && named.contains("ramp"));
            boolean stair = isDeclared(element) || (!named.contains("railing") && (ramp || named.contains("stair")));
            if (isPartOfStair(element)) {
                continue;
            }
            if (element.kind() == Kind.TRANSPORT
                    ? !Lifts.isLift(element)
                    : stair && (named.contains("escalator") || element.items().contains("LADDER"))) {
                findings.add(Severity.NOTE, "stair-unused.not-a-stair", element);
            } else if (stair && element.kind() != Kind.TRANSPORT) {
                List<Body> bodies = new ArrayList<>();
                gather(element, 0, bodies);
                var body = new Body(bodies);
                pieces.add(new Pieces.Piece(
                        element,
                        body,
                        true,
                        ramp,
                        findings.guarded(element, () -> Tracer.trace(body.tops(), ramp), List.of())));
            } else if (element.kind() == Kind.SLAB
                    && findings.guarded(element, () -> Pieces.mayBeOne(element), false)) {
                pieces.add(new Pieces.Piece(element, element.body(), false, false, List.of()));
            }
        }
        List<Traced> traced = Pieces.joined(pieces, findings);
        for (Pieces.Piece piece : pieces) {
            Element element = piece.element();
            double riserM = traced.stream()
                    .filter(each -> each.element().equals(element))
                    .mapToDouble(each -> each.climb().riserM())
                    .max()
                    .orElse(0);
            if (riserM > STEEP_RISER_M) {
                findings.add(Severity.WARNING, "stair-steep", element, Text.decimal(riserM, 2));
            }
            if (isDeclared(element)
                    && traced.stream().noneMatch(each -> each.pieces().contains(element))
                    && (piece.body().isEmpty() || piece.body().extent().heightM() > Floors.STEP_M)) {
                findings.add(
                        Severity.WARNING, piece.body().isEmpty() ? "stair-unused.no-shape" : "stair-unused", element);
            }
        }
        return traced;
    }

    private static boolean isDeclared(Element element) {
        return element.kind() == Kind.STAIR || element.kind() == Kind.RAMP;
    }

    private static void gather(Element element, int depth, List<Body> bodies) {
        if (element.kind() != Kind.RAILING && depth < MAX_NESTING) {
            bodies.add(element.body());
            element.parts().forEach(part -> gather(part, depth + 1, bodies));
        }
    }
}
