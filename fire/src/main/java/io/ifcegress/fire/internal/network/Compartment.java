package io.ifcegress.fire.internal.network;

import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.geometry.internal.plan.Vec;

/**
 * A box of gas.
 *
 * @param origin its lowest corner
 * @param size width along x, depth along y, and height
 */
public record Compartment(String id, Vec origin, Vec size, Kind kind, Linings linings, Criteria criteria) {
    /** How the gas lies. */
    public enum Kind {
        TWO_ZONE,
        /** Two zones, and a ceiling jet that the walls confine. */
        CORRIDOR,
        /** One well-stirred zone, as in a stair. */
        MIXED
    }

    /** The surfaces. */
    public record Linings(Lining ceiling, Lining walls, Lining floor) {}

    /**
     * How tenability is judged.
     *
     * @param sightM the least visibility allowed
     * @param unevenness a hazard's excess at head height over that of its zone's mean
     * @param gauge where heat flux is taken, from the compartment's origin
     * @param platformM h_пл: how far above the floor the highest people stand, as on a raked floor
     */
    public record Criteria(double sightM, double unevenness, Vec gauge, double platformM) {
        public Criteria(double sightM, double unevenness, Vec gauge) {
            this(sightM, unevenness, gauge, 0);
        }

        public Criteria onPlatform(double heightM) {
            return new Criteria(sightM, unevenness, gauge, heightM);
        }

        /** The gauge stands away from a central fire, 15 % of the way from a corner. */
        public static Criteria usual(Vec size, double sightM) {
            return new Criteria(sightM, 1, new Vec(0.15 * size.x(), 0.15 * size.y(), headHeightM(size.z())));
        }
    }

    /** Under a low ceiling, heads are just below it. */
    public static double headHeightM(double heightM) {
        return headHeightM(heightM, Figures.get("headHeight"));
    }

    public static double headHeightM(double heightM, double headM) {
        return Math.min(headM, 0.9 * heightM);
    }

    public double areaM2() {
        return size.x() * size.y();
    }

    public double floorZ() {
        return origin.z();
    }

    public double ceilingZ() {
        return origin.z() + size.z();
    }

    /** That of the highest heads in it, for people of this height. */
    public double headM(double standingM) {
        return headHeightM(size.z(), criteria.platformM() + standingM);
    }
}
