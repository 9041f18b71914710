package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.DerivedNames;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.ifc.internal.step.GlobalIds;
import org.locationtech.jts.geom.Coordinate;

/** Names and GlobalIds for what the model has no element for. They come from the place, so every run agrees. */
final class Names {

    /** Added before rounding, so that no round figure of a drawing lies on the edge between two results. */
    static final double OFF_ROUND = 0.137;

    /** A decimetre tells two elements apart, and survives another export of the model. */
    private static final double PLACE_STEPS_PER_M = 10;

    private Names() {}

    /** To a decimetre, shifted so that the round figures of a drawing do not fall on the edge of rounding. */
    static String place(Coordinate point) {
        return Math.round(point.x * PLACE_STEPS_PER_M + OFF_ROUND) + " "
                + Math.round(point.y * PLACE_STEPS_PER_M + OFF_ROUND) + " "
                + Math.round(point.getZ() * PLACE_STEPS_PER_M + OFF_ROUND);
    }

    /** The name is the same in every language, because settings and comparisons find the room by it. */
    static Space named(Space derived, int number) {
        String kind = derived.outdoor()
                ? "outdoor"
                : derived.use() == SpaceUse.STAIR ? "landing" : derived.use().isCirculation() ? "corridor" : "room";
        Coordinate centre = Lines.at(derived.footprint().getCentroid().getCoordinate(), derived.floorZ());
        return derived.withNames(
                GlobalIds.from("floor " + place(centre) + " " + Math.round(derived.areaM2())),
                DerivedNames.word(kind).inEnglish() + " " + number);
    }
}
