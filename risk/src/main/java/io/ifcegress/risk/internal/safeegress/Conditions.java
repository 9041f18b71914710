package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.fire.internal.hazards.Doses;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.geometry.internal.model.Building;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One fire's course in each space, as a person meets it. Between two samples the later holds, so that times err early. */
final class Conditions {
    private final Map<Integer, Course> bySpace = new HashMap<>();
    private final int intervalS;

    /** When a space becomes untenable, and the doses of one who has stood in it since ignition, by sample. */
    @SuppressWarnings("ArrayRecordComponent") // Long series that are never compared.
    private record Course(double untenableS, Tenable.@Nullable Limit limit, double[] gases, double[] heat) {}

    Conditions(
            Map<Integer, List<Sample>> series,
            int intervalS,
            Building building,
            Tenable tenable,
            ToDoubleFunction<Sample.Gases> gasDosePerS) {
        this.intervalS = intervalS;
        series.forEach((space, samples) -> {
            var gases = new double[samples.size()];
            var heat = new double[samples.size()];
            double untenableS = Double.POSITIVE_INFINITY;
            Tenable.Limit limit = null;
            double areaM2 = building.spaces().get(space).areaM2();
            for (int i = 1; i < samples.size(); i++) {
                Sample at = samples.get(i);
                boolean inLayer = tenable.isInLayer(at);
                gases[i] = gases[i - 1] + intervalS * gasDosePerS.applyAsDouble(inLayer ? at.upper() : at.lower());
                heat[i] = heat[i - 1]
                        + (tenable.gasDoseOnly()
                                ? 0
                                : intervalS
                                        * Doses.heat(inLayer ? at.upperC() : at.lowerC(), at.heatFluxWPerM2() / 1000));
                if (limit == null) {
                    limit = tenable.passedIn(at, areaM2);
                    untenableS = limit == null ? untenableS : at.timeS() - intervalS;
                }
            }
            bySpace.put(space, new Course(untenableS, limit, gases, heat));
        });
    }

    /** Infinite if it stays tenable for as long as the fire was followed. */
    double untenableS(int space) {
        Course course = bySpace.get(space);
        return course == null ? Double.POSITIVE_INFINITY : course.untenableS();
    }

    Tenable.@Nullable Limit limit(int space) {
        Course course = bySpace.get(space);
        return course == null ? null : course.limit();
    }

    /** That of one who stays in a space between two times. */
    double dose(int space, boolean ofHeat, double fromS, double toS) {
        Course course = bySpace.get(space);
        if (course == null) {
            return 0;
        }
        double[] summed = ofHeat ? course.heat() : course.gases();
        return at(summed, toS) - at(summed, fromS);
    }

    private double at(double[] summed, double timeS) {
        if (summed.length < 2) {
            return 0;
        }
        int below = (int) Math.min(summed.length - 2, timeS / intervalS);
        return summed[below] + (timeS / intervalS - below) * (summed[below + 1] - summed[below]);
    }
}
