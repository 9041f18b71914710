package io.ifcegress.geometry.internal.model;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A room, or a piece of floor that serves as one.
 *
 * @param guid the GlobalId; for a derived space, one made from its place, so the same in every run
 * @param footprint the outline in plan, in one or more parts; empty if the model gives no shape
 * @param walkable one connected polygon, with columns and inner walls cut out; empty if there is no floor
 * @param derived found from walls and slabs, with no IfcSpace behind it
 * @param outdoor in the open air, as a terrace or the landing of an outside stair is
 * @param ignored why the space takes no part in the calculation, or null
 */
public record Space(
        String guid,
        String name,
        String longName,
        int storey,
        Geometry footprint,
        Polygon walkable,
        double floorZ,
        double heightM,
        SpaceUse use,
        Occupancy occupancy,
        boolean derived,
        boolean outdoor,
        @Nullable Message ignored,
        Interior interior) {

    /** One with a level floor and no fixed seats. */
    public Space(
            String guid,
            String name,
            String longName,
            int storey,
            Geometry footprint,
            Polygon walkable,
            double floorZ,
            double heightM,
            SpaceUse use,
            Occupancy occupancy,
            boolean derived,
            boolean outdoor,
            @Nullable Message ignored) {
        this(
                guid,
                name,
                longName,
                storey,
                footprint,
                walkable,
                floorZ,
                heightM,
                use,
                occupancy,
                derived,
                outdoor,
                ignored,
                Interior.PLAIN);
    }

    /**
     * What the model's properties say of the people in a space.
     *
     * @param totals those that this space has a part in
     */
    public record Occupancy(
            @Nullable Integer people, @Nullable Double areaPerPersonM2, List<Total> totals) {
        public static final Occupancy NOT_GIVEN = new Occupancy(null, null);

        public Occupancy {
            totals = List.copyOf(totals);
        }

        public Occupancy(@Nullable Integer people, @Nullable Double areaPerPersonM2) {
            this(people, areaPerPersonM2, List.of());
        }

        public boolean isGiven() {
            return people != null || areaPerPersonM2 != null;
        }
    }

    /**
     * The people of several spaces together.
     *
     * @param guid that of the zone, the storey, the building or the lone room that gives the number
     * @param mayLower false where the number may be an average or the staff alone, as a storey's or a building's may
     */
    public record Total(String guid, String label, int people, boolean mayLower) {}

    public double areaM2() {
        return footprint.getArea();
    }

    public boolean isUsed() {
        return ignored == null;
    }

    /** The number and the name together, as a drawing would show them. */
    public String label() {
        String label = (longName.equals(name) ? name : name + " " + longName).strip();
        return label.isEmpty() ? guid : label;
    }

    public Space withUse(SpaceUse changed) {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, heightM, changed, occupancy, derived,
                outdoor, ignored, interior);
    }

    public Space withWalkable(Polygon changed) {
        return new Space(
                guid, name, longName, storey, footprint, changed, floorZ, heightM, use, occupancy, derived, outdoor,
                ignored, interior);
    }

    public Space withNames(String newGuid, String newName) {
        return new Space(
                newGuid, newName, longName, storey, footprint, walkable, floorZ, heightM, use, occupancy, derived,
                outdoor, ignored, interior);
    }

    public Space withOccupancy(Occupancy changed) {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, heightM, use, changed, derived, outdoor,
                ignored, interior);
    }

    public Space withHeightM(double changed) {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, changed, use, occupancy, derived, outdoor,
                ignored, interior);
    }

    public Space indoors() {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, heightM, use, occupancy, derived, false,
                ignored, interior);
    }

    public Space withIgnored(@Nullable Message reason) {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, heightM, use, occupancy, derived, outdoor,
                reason, interior);
    }

    public Space withInterior(Interior changed) {
        return new Space(
                guid, name, longName, storey, footprint, walkable, floorZ, heightM, use, occupancy, derived, outdoor,
                ignored, changed);
    }

    /** The height of the floor at a point, which in a raked hall is that of the nearest tier. */
    public double floorZAt(Coordinate point) {
        return interior.tiers().stream()
                .min(Comparator.comparingDouble(tier -> Areas.distanceM(tier.area(), point)))
                .map(tier -> Math.max(floorZ, Math.min(tier.topZ(), tier.zAt(point))))
                .orElse(floorZ);
    }

    /** How far the highest place to stand on lies above the lowest. */
    public double rakeM() {
        return interior.isRaked()
                ? interior.tiers().stream()
                                .mapToDouble(Interior.Tier::topZ)
                                .max()
                                .orElseThrow()
                        - floorZ
                : 0;
    }
}
