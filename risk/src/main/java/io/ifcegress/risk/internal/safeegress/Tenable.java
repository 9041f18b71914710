package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.fire.internal.hazards.Sample;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What people may meet on their way. A criterion that is not judged is infinite.
 *
 * @param heightM above the floor, at which all is judged
 * @param smallRoomSightM the least visibility in a room under 100 m²
 * @param layerM the least height of the smoke layer's underside; 0 if it is not judged
 * @param gasDoseOnly nothing counts but the dose of gases
 */
public record Tenable(
        double heightM,
        double sightM,
        double smallRoomSightM,
        double celsius,
        double layerM,
        double dose,
        boolean gasDoseOnly) {
    private static final double SMALL_ROOM_M2 = 100;

    /** Visibility times extinction, for a sign that reflects light. */
    private static final double SIGHT_FACTOR = 3;

    /** A layer that is cooler and clearer than this is no smoke, but only the zone model's upper zone. */
    private static final double CLEAR_PER_M = 0.01;

    /** What ends the available time. */
    public enum Limit {
        VISIBILITY,
        TEMPERATURE,
        LAYER,
        GASES,
        HEAT,
        NO_WAY_OUT;

        public String key() {
            return this == NO_WAY_OUT ? "noWayOut" : name().toLowerCase(Locale.ROOT);
        }
    }

    Tenable byGasesAlone() {
        return new Tenable(heightM, sightM, smallRoomSightM, celsius, layerM, dose, true);
    }

    boolean isInLayer(Sample at) {
        return at.layerHeightM() <= heightM;
    }

    /** Null while the place is tenable. */
    @Nullable
    Limit passedIn(Sample at, double areaM2) {
        boolean inLayer = isInLayer(at);
        if (gasDoseOnly) {
            return null;
        } else if ((inLayer ? at.upperExtinctionPerM() : at.lowerExtinctionPerM())
                        * (areaM2 < SMALL_ROOM_M2 ? smallRoomSightM : sightM)
                > SIGHT_FACTOR) {
            return Limit.VISIBILITY;
        } else if ((inLayer ? at.upperC() : at.lowerC()) > celsius) {
            return Limit.TEMPERATURE;
        }
        return at.layerHeightM() < layerM && at.upperExtinctionPerM() > CLEAR_PER_M ? Limit.LAYER : null;
    }
}
