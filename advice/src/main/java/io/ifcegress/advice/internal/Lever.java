package io.ifcegress.advice.internal;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.settings.internal.AdviceSettings.Measure;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that could be changed, and by how much.
 *
 * @param guids of what it changes; none if it is the whole building
 * @param steps each stronger and dearer than the last
 */
record Lever(int index, Measure measure, List<String> guids, List<Step> steps) {
    /**
     * A setting of the lever.
     *
     * @param value the width, flow, number or delay that it sets
     *
     */
    record Step(double value, double effort, SettingsChange change, Message text) {}

    int top() {
        return steps.size() - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lever that && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
