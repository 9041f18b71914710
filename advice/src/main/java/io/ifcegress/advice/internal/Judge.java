package io.ifcegress.advice.internal;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Checks designs, and counts the work. Work is counted and not timed, so that advice is repeatable. */
final class Judge {
    /** Seconds of one fire that cost as much as a check of the rules. */
    private static final double FIRE_S_PER_CHECK = 250;

    private static final int PEOPLE_PER_SPACE = 12;

    private final Adviser.Subject subject;
    private final Adviser.Watcher watcher;
    private final Map<Key, Score> scores = new ConcurrentHashMap<>();
    private final AtomicLong work = new AtomicLong();

    /**
     * How much of a design is judged.
     *
     * @param origins the fire rooms that count; empty for all
     */
    record Scope(boolean withFire, Set<String> origins) {
        static final Scope RULES = new Scope(false, Set.of());
        static final Scope WHOLE = new Scope(true, Set.of());

        static Scope ofFire(String origin) {
            return new Scope(true, Set.of(origin));
        }
    }

    private record Key(Design design, Scope scope) {}

    Judge(Adviser.Subject subject, Adviser.Watcher watcher) {
        this.subject = subject;
        this.watcher = watcher;
    }

    long work() {
        return work.get();
    }

    /** What a verdict covers. */
    Scope whole() {
        return subject.options().skipFire() ? Scope.RULES : Scope.WHOLE;
    }

    /** Empty if the changes contradict the user's settings, as when fewer occupants no longer hold their groups. */
    Optional<Results> results(Design design, Scope scope) {
        Optional<Results> results = check(() -> design.appliedTo(subject.settings()), scope);
        scores.put(new Key(design, scope), results.map(Score::of).orElse(Score.IMPOSSIBLE));
        return results;
    }

    Score score(Design design, Scope scope) {
        Score known = scores.get(new Key(design, scope));
        return known != null ? known : results(design, scope).map(Score::of).orElse(Score.IMPOSSIBLE);
    }

    /** With further settings, in YAML. */
    Optional<Results> resultsWith(String yaml, Scope scope) {
        return check(
                () -> new SettingsReader()
                        .addSettings(subject.settings())
                        .addText(yaml, "advice")
                        .read(),
                scope);
    }

    private Optional<Results> check(Supplier<Settings> settings, Scope scope) {
        if (!watcher.goOn(scores.size())) {
            throw new CancellationException();
        }
        var options = (scope.withFire() ? subject.options() : new Pipeline.Options(true))
                .as(new Pipeline.Draft(scope.origins(), false));
        try {
            Results results = Pipeline.check(subject.building(), subject.model(), settings.get(), options);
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
