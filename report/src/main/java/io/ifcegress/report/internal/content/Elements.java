package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the spaces, doors and stairs of the results by their GlobalIds. */
public final class Elements {

    private final Map<String, List<String>> byGuid = new HashMap<>();
    private final Map<String, String> spaceLabels = new HashMap<>();

    public Elements(Results results) {
        add("space", results.spaces(), SpaceResult::guid);
        add("door", results.doors(), DoorResult::guid);
        add("stair", results.stairs(), StairResult::guid);
        results.spaces().forEach(space -> spaceLabels.putIfAbsent(space.guid(), space.label()));
    }

    /** As the drawings name them. */
    public List<String> of(List<String> guids) {
        return guids.stream()
                .flatMap(guid -> byGuid.getOrDefault(guid, List.of()).stream())
                .distinct()
                .toList();
    }

    public String spaceLabel(@Nullable String guid) {
        return guid == null ? Words.NONE : spaceLabels.getOrDefault(guid, guid);
    }

    private <T> void add(String kind, List<T> items, Function<T, String> guid) {
        for (int i = 0; i < items.size(); i++) {
            byGuid.computeIfAbsent(guid.apply(items.get(i)), key -> new ArrayList<>())
                    .add(Drawing.element(kind, i));
        }
    }
}
