package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rooms that are too far from an exit. Those on one corridor share a cause, and so a finding. */
final class Overruns {
    private final Map<Cause, List<Overrun>> byCause = new LinkedHashMap<>();

    /**
     * One room's distance.
     *
     * @param guids the room's, and its door's where the distance is measured from there
     */
    record Overrun(Space room, List<String> guids, double actualM, Limit limit) {}

    private record Cause(String key, Space corridor) {}

    /** The corridor is the room itself if it opens on none. */
    void add(String key, Space corridor, Overrun overrun) {
        byCause.computeIfAbsent(new Cause(key, corridor), cause -> new ArrayList<>())
                .add(overrun);
    }

    void report(Audit audit) {
        byCause.forEach((cause, all) -> {
            all.sort(Comparator.comparingDouble(each -> each.limit().value() - each.actualM()));
            Overrun worst = all.get(0);
            audit.breach(
                    all.size() == 1 ? cause.key() : cause.key() + ".rooms",
                    Severity.ERROR,
                    Stream.concat(
                                    all.stream().flatMap(each -> each.guids().stream()),
                                    Stream.of(cause.corridor().guid()))
                            .distinct()
                            .toList(),
                    worst.actualM(),
                    worst.limit(),
                    worst.room().label(),
                    cause.corridor().label(),
                    "" + all.size(),
                    Labels.ofSpaces(all.stream().map(Overrun::room).toList()));
        });
    }
}
