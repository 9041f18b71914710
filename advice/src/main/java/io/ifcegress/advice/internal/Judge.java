package io.ifcegress.advice.internal;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Checks designs, and counts the work. Work is counted and not timed, so that advice is repeatable. */
final class Judge {
    /** Seconds of one fire that cost as much as a check of the rules. */
    private static final double FIRE_S_PER_CHECK = 250;

    private static final int PEOPLE_PER_SPACE = 12;

    /** Of the fires that fail in one check, so many more are watched. */
    private static final int NEWLY_WATCHED = 8;

    private final Adviser.Subject subject;
    private final Adviser.Watcher watcher;
    private final Map<Key, Score> scores = new ConcurrentHashMap<>();
    private final AtomicLong work = new AtomicLong();

    /** Those of the last designs that were judged with every fire, which are dear to get again. */
    private final Map<Design, Results> wholes = new HashMap<>();

    /** The fires that have been seen to fail. A design is tried on these before it is tried on all. */
    private final Set<String> watched = new TreeSet<>();

    /** By lever, a fire that fails without it. */
    final Map<Lever, String> witnesses = new HashMap<>();

    final Results asItIs;

    /**
     * How much of a design is judged.
     *
     * @param origins the fire rooms that count; empty for all
     */
    record Extent(boolean withFire, Set<String> origins) {
        static final Extent RULES = new Extent(false, Set.of());
        static final Extent WHOLE = new Extent(true, Set.of());

        static Extent ofFire(String origin) {
            return new Extent(true, Set.of(origin));
        }
    }

    private record Key(Design design, Extent extent) {}

    Judge(Adviser.Subject subject, Adviser.Watcher watcher) {
        this.subject = subject;
        this.watcher = watcher;
        asItIs = Pipeline.check(
                subject.model(), subject.settings(), confirming().as(new Scope.Draft(Set.of(), false, true)));
        remember(Design.AS_IT_IS, asItIs);
    }

    /** A quick search looks at some fires only, and what it finds is still held against them all. */
    private Scope confirming() {
        return subject.scope()
                .with(
                        subject.scope().rooms() == FireRooms.QUICK
                                ? FireRooms.USUAL
                                : subject.scope().rooms());
    }

    /** The full check that an option's figures come from. */
    Results confirmed(Design design) {
        Results known =
                subject.scope().rooms() == FireRooms.QUICK || subject.settings().loss() != null
                        ? null
                        : wholes.get(design);
        return known != null
                ? known
                : Pipeline.check(
                        subject.model(),
                        design.appliedTo(subject.settings()),
                        confirming().as(new Scope.Draft(Set.of(), false, true)));
    }

    /** With no fire, and with its plans. */
    Results drawn(Design design) {
        return Pipeline.check(
                subject.model(),
                design.appliedTo(subject.settings()),
                subject.scope().with(FireRooms.NONE).as(new Scope.Draft(Set.of(), true)));
    }

    private void remember(Design design, Results results) {
        wholes.put(design, results);
        Score score = Score.of(results);
        scores.put(new Key(design, whole()), score);
        score.failingFires().stream()
                .filter(origin -> !watched.contains(origin))
                .limit(NEWLY_WATCHED)
                .toList()
                .forEach(watched::add);
    }

    /** The watched fires, or all while none is watched. */
    Extent watched() {
        return watched.isEmpty() || !whole().withFire() ? whole() : new Extent(true, Set.copyOf(watched));
    }

    /** Whether the building takes longer to empty than it does as it is. */
    boolean isSlower(Design design) {
        return score(design, Extent.RULES).movementS() > Slowdown.allowedS(asItIs);
    }

    long work() {
        return work.get();
    }

    /** What a verdict covers. */
    Extent whole() {
        return subject.scope().rooms() == FireRooms.NONE ? Extent.RULES : Extent.WHOLE;
    }

    /** Empty if the changes contradict the user's settings, as when fewer occupants no longer hold their groups. */
    Optional<Results> results(Design design, Extent extent) {
        if (extent.equals(Extent.WHOLE) && wholes.containsKey(design)) {
            return Optional.of(wholes.get(design));
        }
        Optional<Results> results = check(() -> design.appliedTo(subject.settings()), extent);
        scores.put(new Key(design, extent), results.map(Score::of).orElse(Score.IMPOSSIBLE));
        if (extent.equals(Extent.WHOLE)) {
            results.ifPresent(found -> remember(design, found));
        }
        return results;
    }

    Score score(Design design, Extent extent) {
        Score known = scores.get(new Key(design, extent));
        return known != null ? known : results(design, extent).map(Score::of).orElse(Score.IMPOSSIBLE);
    }

    Optional<Results> resultsWith(SettingsChange change, Extent extent) {
        return check(() -> change.applyTo(subject.settings()), extent);
    }

    private Optional<Results> check(Supplier<Settings> settings, Extent extent) {
        if (!watcher.goOn(scores.size())) {
            throw new CancellationException();
        }
        Scope scope = (extent.withFire() ? subject.scope() : subject.scope().with(FireRooms.NONE))
                .as(new Scope.Draft(extent.origins(), false));
        try {
            Results results = Pipeline.check(subject.model(), settings.get(), scope);
            double fireS = results.risk() == null
                    ? 0
                    : results.risk().scenarios().stream()
                            .mapToDouble(fire ->
                                    Objects.requireNonNullElse(fire.fire().duration(), 0.0))
                            .sum();
            work.addAndGet(Math.round(results.spaces().size() * (1 + fireS / FIRE_S_PER_CHECK))
                    + results.evacuation().people() / PEOPLE_PER_SPACE);
            return Optional.of(results);
        } catch (BadInputException contradiction) {
            return Optional.empty();
        }
    }
}
