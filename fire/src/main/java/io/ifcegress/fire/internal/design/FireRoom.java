package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.geometry.internal.model.Space;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;

/**
 * A room as the analytical formulas see it.
 *
 * @param visibilityLimitM l_пр
 * @param fit whether the formulas hold for such a room
 * @param platformM h_пл, the height of the highest place to stand on
 */
public record FireRoom(double areaM2, double heightM, double visibilityLimitM, Fit fit, double platformM) {
    public FireRoom(double areaM2, double heightM, double visibilityLimitM, Fit fit) {
        this(areaM2, heightM, visibilityLimitM, fit, 0);
    }

    /** Stands in for a height that the model does not give, or that no room has. */
    public static final double ASSUMED_HEIGHT_M = 2.5;

    private static final double LEAST_HEIGHT_M = 1;

    /** How a room stands to the formulas' range. */
    public enum Fit {
        WITHIN,
        /** It is taken as 6 m high, which shortens every critical time. */
        TOO_TALL,
        /** One dimension is over five times another. */
        OUT_OF_PROPORTION,
        NO_HEIGHT
    }

    public static FireRoom of(Space space) {
        return of(space, HazardLimits.USUAL);
    }

    public static FireRoom of(Space space, HazardLimits limits) {
        Coordinate[] box =
                MinimumAreaRectangle.getMinimumRectangle(space.footprint()).getCoordinates();
        double sideM = box.length > 2 ? box[0].distance(box[1]) : 0;
        double otherM = box.length > 2 ? box[1].distance(box[2]) : 0;
        double longerM = Math.max(sideM, otherM);
        double heightM = space.heightM();
        Fit fit = Fit.WITHIN;
        if (!(heightM >= LEAST_HEIGHT_M)) {
            heightM = ASSUMED_HEIGHT_M;
            fit = Fit.NO_HEIGHT;
        } else if (heightM > Figures.get("greatestHeight") + 1e-6) {
            heightM = Figures.get("greatestHeight");
            fit = Fit.TOO_TALL;
        } else if (Math.max(longerM, heightM)
                > Figures.get("greatestProportion") * Math.min(heightM, Math.min(sideM, otherM)) + 1e-6) {
            fit = Fit.OUT_OF_PROPORTION;
        }
        return new FireRoom(
                space.areaM2(), heightM, Math.min(longerM, limits.get(Hazard.VISIBILITY)), fit, space.rakeM());
    }

    public static double believableHeightM(Space space) {
        return space.heightM() >= LEAST_HEIGHT_M ? space.heightM() : ASSUMED_HEIGHT_M;
    }

    public double freeVolumeM3() {
        return Figures.get("freeShare") * areaM2 * heightM;
    }
}
