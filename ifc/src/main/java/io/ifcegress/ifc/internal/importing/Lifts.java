package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Tells a lift's well from a room by the lift that stands in it. */
final class Lifts {
    /** A bed lift's well is no larger. */
    private static final double LARGEST_WELL_M2 = 14;

    private final List<Coordinate> cars;

    Lifts(Products products) {
        cars = products.all(Kind.TRANSPORT).stream()
                .filter(Lifts::isLift)
                .map(Element::bodyIfReadable)
                .filter(body -> !body.isEmpty())
                .map(body -> body.extent().plan().centre())
                .toList();
    }

    /** Whatever else carries people is an escalator or a moving walk. */
    static boolean isLift(Element transport) {
        return !transport.items().contains("ESCALATOR")
                && !transport.items().contains("MOVINGWALKWAY")
                && !Vocabulary.ELEMENTS.means("escalator", transport.name());
    }

    /** A car is drawn on one storey, and its well lies at the same place on all. */
    Space settled(Space space) {
        boolean well = space.isUsed()
                && space.use() == SpaceUse.UNKNOWN
                && space.areaM2() <= LARGEST_WELL_M2
                && cars.stream().anyMatch(car -> Areas.holds(space.footprint(), car));
        return well ? space.withUse(SpaceUse.LIFT).withIgnored(Message.of("ifc.ignored.lift")) : space;
    }
}
