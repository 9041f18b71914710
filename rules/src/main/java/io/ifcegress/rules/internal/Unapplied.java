package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The rules that should have been applied to this building and were not, each with the spaces concerned. */
final class Unapplied {
    /** A message names no more spaces than fit on a line or two. The finding's GlobalIds list them all. */
    private static final int MOST_NAMED = 5;

    private final Map<Rule, Gap> gaps = new EnumMap<>(Rule.class);

    private record Gap(Map<String, String> labelsByGuid, Set<Clause> clauses) {}

    void add(Rule rule, Space space, List<Clause> clauses) {
        Gap gap = gaps.computeIfAbsent(rule, key -> new Gap(new LinkedHashMap<>(), new TreeSet<>()));
        gap.labelsByGuid().put(space.guid(), space.label());
        gap.clauses().addAll(clauses);
    }

    /** One for each rule. */
    List<Finding> findings() {
        return gaps.entrySet().stream()
                .map(each -> finding(each.getKey(), each.getValue()))
                .toList();
    }

    private static Finding finding(Rule rule, Gap gap) {
        Map<String, String> spaces = gap.labelsByGuid();
        String named = spaces.values().stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        Finding finding = Finding.of(
                "rules.rule-not-applied." + topic(rule),
                Severity.WARNING,
                List.copyOf(spaces.keySet()),
                rule.key(),
                String.valueOf(spaces.size()),
                spaces.size() > MOST_NAMED ? named + ", …" : named);
        return gap.clauses().isEmpty()
                ? finding
                : finding.citing(Text.joined(
                        "; ", gap.clauses().stream().map(Clause::cited).toList()));
    }

    private static String topic(Rule rule) {
        return switch (rule) {
            case DOOR_HEIGHT, DOOR_KIND, ROOM_EXITS -> rule.key();
            case DOOR_WIDTH, STAIR_WIDTH, EXIT_CAPACITY -> "width";
            case ROOM_DISTANCE, CORRIDOR_DISTANCE, TRAVEL_DISTANCE, COMMON_PATH, DEAD_END -> "distance";
            case ESCAPE_WINDOW, RESCUE_WINDOW -> "window";
            default -> "other";
        };
    }
}
