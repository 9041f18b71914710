package io.ifcegress.settings.internal;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the expected property loss. With no values it is given as an area alone. */
public record LossSettings(List<Value> values) {
    /** What a square metre of building and contents is worth, in any currency. With no use, for all that have none of their own. */
    public record Value(
            @Nullable SpaceUse use,
            @Range(min = 0, max = 1e9) double perSquareMetre) {}
}
