package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Interior;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Finds the stepped or sloping floor of a hall whose space is drawn as a plain box. */
final class Rakes {
    /** A smaller room has a dais or a few steps, and no tiers of seats. */
    private static final double LEAST_HALL_M2 = 30;

    /** Tiers cover at least this much of a hall. */
    private static final double LEAST_SHARE = 0.15;

    /** A tier rises by two or three steps, which are seldom drawn. */
    private static final double HIGHEST_TIER_M = 0.62;

    /** SP 1.13130, 7.3.8 lets stands climb at 1:1.4. */
    private static final double STEEPEST = 0.72;

    private static final double JOINT_M = 0.1;

    /** A smaller face is a ledge. */
    private static final double LEAST_TIER_M2 = 0.5;

    private Rakes() {}

    static Space fitted(Space hall, Slabs slabs, Floors rooms) {
        if (!hall.isUsed() || hall.outdoor() || hall.use() == SpaceUse.STAIR || hall.areaM2() < LEAST_HALL_M2) {
            return hall;
        }
        double highZ = hall.floorZ() + hall.heightM() - Clearances.HEADROOM_M;
        List<Surface> tops = slabs.topsNear(hall.footprint().getEnvelopeInternal(), hall.floorZ() + JOINT_M, highZ);
        if (tops.isEmpty()) {
            return hall;
        }
        List<Interior.Tier> tiers = reached(hall, visible(hall, tops, highZ));
        Space raked = hall.withInterior(new Interior(tiers, List.of()));
        double raisedM2 = tiers.stream()
                .filter(tier -> tier.topZ() > hall.floorZ() + JOINT_M)
                .mapToDouble(tier -> tier.area().getArea())
                .sum();
        boolean climbs = tiers.size() > 2 || raked.interior().steepestSlope() > 0;
        return climbs
                        && raked.rakeM() > Floors.STEP_M
                        && raisedM2 > LEAST_SHARE * hall.areaM2()
                        && !holdsRooms(raked, rooms)
                ? raked
                : hall;
    }

    /** The faces that nothing else covers, highest first, and last whatever is left at the hall's own level. */
    private static List<Interior.Tier> visible(Space hall, List<Surface> tops, double highZ) {
        List<Interior.Tier> tiers = new ArrayList<>();
        Geometry left = hall.footprint();
        for (Surface top : tops.stream()
                .sorted(Comparator.comparingDouble(top -> -top.meanZ()))
                .toList()) {
            Geometry area = top.slope() > STEEPEST ? Areas.EMPTY : Areas.common(left, top.area());
            if (area.getArea() > LEAST_TIER_M2
                    && top.over(area).meanZ() > hall.floorZ()
                    && top.over(area).meanZ() < highZ) {
                tiers.add(new Interior.Tier(area, top.zAt(new Coordinate(0, 0)), top.slopeX(), top.slopeY()));
                left = Areas.minus(left, area);
            }
        }
        left = Areas.widerThan(left, JOINT_M);
        if (left.getArea() > LEAST_TIER_M2) {
            tiers.add(new Interior.Tier(left, hall.floorZ(), 0, 0));
        }
        return tiers;
    }

    /** Those that one can walk to from the lowest floor. A stage or a gallery is not among them. */
    private static List<Interior.Tier> reached(Space hall, List<Interior.Tier> all) {
        List<Interior.Tier> reached = new ArrayList<>(all.stream()
                .filter(tier -> Stream.of(tier.area().getCoordinates())
                        .anyMatch(corner -> tier.zAt(corner) <= hall.floorZ() + Floors.STEP_M))
                .toList());
        for (int i = 0; i < reached.size(); i++) {
            Interior.Tier from = reached.get(i);
            for (Interior.Tier to : all) {
                if (!reached.contains(to) && from.area().isWithinDistance(to.area(), JOINT_M)) {
                    Coordinate edge = DistanceOp.nearestPoints(from.area(), to.area())[0];
                    if (Math.abs(to.zAt(edge) - from.zAt(edge)) <= HIGHEST_TIER_M) {
                        reached.add(to);
                    }
                }
            }
        }
        return reached;
    }

    /** The raised floors are then those rooms' own. */
    private static boolean holdsRooms(Space hall, Floors rooms) {
        return rooms.spacesNear(hall.footprint().getEnvelopeInternal(), 0).stream()
                .anyMatch(room -> room.floorZ() > hall.floorZ() + JOINT_M
                        && room.floorZ() <= hall.floorZ() + hall.rakeM() + JOINT_M
                        && Areas.common(room.footprint(), hall.footprint()).getArea() > LEAST_SHARE * hall.areaM2());
    }
}
