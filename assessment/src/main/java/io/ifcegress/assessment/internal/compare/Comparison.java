package io.ifcegress.assessment.internal.compare;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changed from one revision to another. Elements are matched by GlobalId.
 *
 * @param regression the verdict, a figure of the building or a space's Q_B is worse, or there is a new error
 * @param changes the building's first, and then the worse before the better
 * @param added the GlobalIds of the spaces and doors that only the second has
 * @param removed those that only the first has
 */
public record Comparison(
        int formatVersion,
        Verdict before,
        Verdict after,
        boolean regression,
        List<Change> changes,
        List<Revision.Finding> newFindings,
        List<Revision.Finding> resolvedFindings,
        List<String> added,
        List<String> removed) {

    /**
     * A figure that moved by more than the method's own scatter.
     *
     * @param guid null for the building
     * @param figure its name in the results
     */
    public record Change(
            @Nullable String guid,
            String name,
            String figure,
            @Nullable Double before,
            @Nullable Double after,
            boolean worse) {}

    /** What is compared, and the least change in it that counts besides 2 %. */
    private enum Figure {
        STRANDED("stranded", 0),
        TOTAL_TIME("totalTime", 2),
        CONGESTION_TIME("congestionTime", 5),
        INDIVIDUAL("individual", 0),
        TRAVEL_DISTANCE("travelDistance", 0.1),
        EGRESS_TIME("egressTime", 2),
        RISK("risk", 0),
        QUEUE_TIME("queueTime", 5),
        MARGIN("margin", 2),
        LOSS_AREA("lossArea", 0),
        LOSS_MONEY("lossMoney", 0);

        private static final double LEAST_SHARE = 0.02;

        private final String key;
        private final double least;

        Figure(String key, double least) {
            this.key = key;
            this.least = least;
        }

        /** A figure that is no longer known is worse, but for the time of a space, which may simply be empty, and for a margin that has no end. */
        Stream<Change> of(@Nullable String guid, String name, @Nullable Double before, @Nullable Double after) {
            if (before == null || after == null) {
                return Objects.equals(before, after) || this == EGRESS_TIME
                        ? Stream.of()
                        : Stream.of(new Change(guid, name, key, before, after, (after == null) != (this == MARGIN)));
            }
            boolean moved =
                    Math.abs(after - before) > Math.max(least, this == STRANDED ? 0 : LEAST_SHARE * Math.abs(before));
            return moved
                    ? Stream.of(new Change(guid, name, key, before, after, (after > before) != (this == MARGIN)))
                    : Stream.of();
        }
    }

    public static Comparison of(Revision first, Revision second) {
        List<Change> changes = new ArrayList<>();
        Stream.of(
                        Figure.STRANDED.of(null, "", (double) first.evacuation().stranded(), (double)
                                second.evacuation().stranded()),
                        Figure.TOTAL_TIME.of(
                                null,
                                "",
                                first.evacuation().totalTime(),
                                second.evacuation().totalTime()),
                        Figure.CONGESTION_TIME.of(
                                null,
                                "",
                                first.evacuation().congestionTime(),
                                second.evacuation().congestionTime()),
                        Figure.INDIVIDUAL.of(null, "", individual(first), individual(second)))
                .forEach(some -> some.forEach(changes::add));
        if (first.safeEgress() != null && second.safeEgress() != null) {
            Figure.MARGIN
                    .of(
                            null,
                            "",
                            first.safeEgress().margin(),
                            second.safeEgress().margin())
                    .forEach(changes::add);
        }
        Revision.Loss lost = first.risk() == null ? null : first.risk().loss();
        Revision.Loss loses = second.risk() == null ? null : second.risk().loss();
        if (lost != null && loses != null) {
            Stream.concat(
                            Figure.LOSS_AREA.of(null, "", lost.area(), loses.area()),
                            Figure.LOSS_MONEY.of(null, "", lost.money(), loses.money()))
                    .forEach(changes::add);
        }
        boolean bothRisks = first.risk() != null && second.risk() != null;
        pair(first.spaces(), second.spaces(), Revision.Space::guid, (was, now) -> {
            String name =
                    (now.name() + (Objects.equals(now.name(), now.longName()) ? "" : " " + now.longName())).strip();
            Figure.RISK
                    .of(now.guid(), name, was.risk(), now.risk())
                    .filter(change -> bothRisks)
                    .forEach(changes::add);
            Figure.EGRESS_TIME
                    .of(now.guid(), name, was.egressTime(), now.egressTime())
                    .forEach(changes::add);
            Figure.TRAVEL_DISTANCE
                    .of(now.guid(), name, was.travelDistance(), now.travelDistance())
                    .forEach(changes::add);
        });
        pair(
                first.doors(),
                second.doors(),
                Revision.Door::guid,
                (was, now) -> Figure.QUEUE_TIME
                        .of(now.guid(), now.name(), was.queueTime(), now.queueTime())
                        .forEach(changes::add));
        changes.sort(Comparator.comparing((Change change) -> change.guid() != null)
                .thenComparing(change -> !change.worse())
                .thenComparing(change -> !change.figure().equals(Figure.RISK.key)));

        List<Revision.Finding> fresh = findingsOnlyIn(second, first);
        boolean regression = second.verdict().compareTo(first.verdict()) > 0
                || fresh.stream().anyMatch(finding -> finding.severity() == FindingResult.Level.ERROR)
                || changes.stream()
                        .anyMatch(change -> change.worse()
                                && !change.figure().startsWith("loss")
                                && (change.guid() == null || change.figure().equals(Figure.RISK.key)));
        return new Comparison(
                Results.FORMAT_VERSION,
                first.verdict(),
                second.verdict(),
                regression,
                changes,
                fresh,
                findingsOnlyIn(first, second),
                guidsOnlyIn(second, first),
                guidsOnlyIn(first, second));
    }

    private static @Nullable Double individual(Revision revision) {
        return revision.risk() == null ? null : revision.risk().individual();
    }

    /** Where a model repeats a GlobalId, its elements are paired in their order. */
    private static <T> void pair(List<T> first, List<T> second, Function<T, String> guid, BiConsumer<T, T> compare) {
        Map<String, Deque<T>> earlier = new HashMap<>();
        first.forEach(each -> earlier.computeIfAbsent(guid.apply(each), key -> new ArrayDeque<>())
                .add(each));
        for (T now : second) {
            Optional.ofNullable(earlier.get(guid.apply(now)))
                    .map(Deque::poll)
                    .ifPresent(was -> compare.accept(was, now));
        }
    }

    /** Notes are left out. A finding is the same if it has the same code, severity and elements, whatever its figures. */
    private static List<Revision.Finding> findingsOnlyIn(Revision one, Revision other) {
        Function<Revision.Finding, String> key =
                finding -> finding.code() + finding.severity() + new TreeSet<>(finding.guids());
        Set<String> known = other.findings().stream().map(key).collect(Collectors.toSet());
        return one.findings().stream()
                .filter(finding ->
                        finding.severity() != FindingResult.Level.NOTE && !known.contains(key.apply(finding)))
                .toList();
    }

    private static List<String> guidsOnlyIn(Revision one, Revision other) {
        Set<String> known = guids(other).collect(Collectors.toSet());
        return guids(one).filter(guid -> !known.contains(guid)).toList();
    }

    private static Stream<String> guids(Revision revision) {
        return Stream.concat(
                revision.spaces().stream().map(Revision.Space::guid),
                revision.doors().stream().map(Revision.Door::guid));
    }
}
