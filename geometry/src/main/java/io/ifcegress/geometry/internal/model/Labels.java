package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.stream.Collectors;

/** Names several things in a message: the first few, and how many more there are. */
public final class Labels {
    private static final int MOST_NAMED = 5;

    private Labels() {}

    public static String ofSpaces(List<Space> rooms) {
        return of(rooms.stream().map(Space::label).toList());
    }

    public static String of(List<String> labels) {
        String named = labels.stream()
                .limit(MOST_NAMED)
                .map(label -> '"' + label + '"')
                .collect(Collectors.joining(", "));
        return labels.size() > MOST_NAMED ? named + " (+" + (labels.size() - MOST_NAMED) + ")" : named;
    }
}
