package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What a hall holds besides a level floor.
 *
 * @param tiers the steps and slopes of its floor; none if it is level
 * @param rows of fixed seats
 */
public record Interior(List<Tier> tiers, List<Row> rows) {
    public static final Interior PLAIN = new Interior(List.of(), List.of());

    /** A lower tier is a dais, or a fall for drainage. */
    private static final double LEVEL_SLOPE = 0.015;

    /** A flat piece of floor, whose height is {@code z0 + slopeX x + slopeY y}. */
    public record Tier(Geometry area, double z0, double slopeX, double slopeY) {
        public double zAt(Coordinate point) {
            return z0 + slopeX * point.x + slopeY * point.y;
        }

        public double slope() {
            return Math.hypot(slopeX, slopeY);
        }

        public double topZ() {
            return Stream.of(area.getCoordinates()).mapToDouble(this::zAt).max().orElseThrow();
        }
    }

    /**
     * An unbroken row of seats.
     *
     * @param gapM to the next row, with the seats as they are drawn; infinite if there is none
     * @param openEnds how many of its two ends have an aisle
     */
    public record Row(int seats, double gapM, int openEnds) {}

    public boolean isRaked() {
        return !tiers.isEmpty();
    }

    /** Whether the floor climbs by steps, and not by a slope. */
    public boolean isStepped() {
        return isRaked() && steepestSlope() < LEVEL_SLOPE;
    }

    public double steepestSlope() {
        return tiers.stream().mapToDouble(Tier::slope).max().orElse(0);
    }

    public int seats() {
        return rows.stream().mapToInt(Row::seats).sum();
    }
}
