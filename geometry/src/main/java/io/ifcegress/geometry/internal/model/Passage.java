package io.ifcegress.geometry.internal.model;

import org.locationtech.jts.geom.LineSegment;

/**
 * A way with no door: an open-plan edge or an unfilled opening. It can be crossed anywhere along its threshold.
 *
 * @param guid one made from the passage's place, so the same in every run
 * @param to a space or the outside
 */
public record Passage(String guid, LineSegment threshold, Side from, Side to) implements Link {
    @Override
    public double widthM() {
        return threshold.getLength();
    }
}
