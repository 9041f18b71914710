package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.settings.internal.Settings;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The time in which a building empties with no fire, worked out when first asked for. NaN if somebody has no way out. */
public final class EgressTime implements DoubleSupplier {
    private final BuildingBasis building;
    private final Settings settings;
    private @Nullable Double timeS;

    public EgressTime(BuildingBasis building, Settings settings) {
        this.building = building;
        this.settings = settings;
    }

    @Override
    public double getAsDouble() {
        if (timeS == null) {
            var movement = new EvacuationStage(new DesignBasis(building, settings));
            timeS = movement.strandsSomebody() ? Double.NaN : movement.evacuation.lastOutS();
        }
        return timeS;
    }
}
