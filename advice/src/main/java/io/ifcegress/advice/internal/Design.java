package io.ifcegress.advice.internal;

import io.ifcegress.settings.internal.AdviceSettings.Measure;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A set of changes: the step that each lever in it is set to. */
record Design(SortedMap<Lever, Integer> levels) {
    /** The level of a lever that is left alone. */
    static final int OFF = -1;

    static final Design AS_IT_IS = new Design(new TreeMap<>(Comparator.comparingInt(Lever::index)));

    int level(Lever lever) {
        return levels.getOrDefault(lever, OFF);
    }

    Design with(Lever lever, int level) {
        SortedMap<Lever, Integer> changed = new TreeMap<>(levels);
        changed.put(lever, level);
        changed.remove(lever, OFF);
        return new Design(changed);
    }

    Lever.Step step(Lever lever) {
        return lever.steps().get(level(lever));
    }

    double effort() {
        return levels.keySet().stream()
                .mapToDouble(lever -> step(lever).effort())
                .sum();
    }

    Set<Measure> measures() {
        return levels.keySet().stream()
                .map(Lever::measure)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Measure.class)));
    }

    Settings appliedTo(Settings given) {
        var reader = new SettingsReader().addSettings(given);
        levels.keySet().forEach(lever -> reader.add(step(lever).change()));
        return reader.read();
    }
}
