package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Progress;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.risk.internal.scenario.Shelf;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * How far a check goes.
 *
 * @param language that of the findings and the assumptions
 * @param draft null for a full check
 */
public record Scope(
        FireRooms rooms,
        @Nullable Trials trials,
        FireEngine engine,
        Locale language,
        @Nullable Draft draft,
        Progress progress,
        Shelf shelf) {
    public static final Scope USUAL = new Scope(
            FireRooms.USUAL, null, FireEngine.OWN, Locale.ENGLISH, null, (stage, done, total) -> true, Shelf.NONE);
    public static final Scope NO_FIRE = USUAL.with(FireRooms.NONE);

    /**
     * A check for its verdict and Q_B alone, with no event tree, no preview, nobody caught, and no fire to play.
     *
     * @param origins the GlobalIds of the rooms whose scenarios are run, if they have any; empty for all
     * @param drawn with the plans, and the playback of the evacuation with no fire
     * @param withLoss with the property loss, if the settings ask for it */
    public record Draft(Set<String> origins, boolean drawn, boolean withLoss) {
        public Draft(Set<String> origins, boolean drawn) {
            this(origins, drawn, false);
        }
    }

    public Scope with(FireRooms other) {
        return new Scope(other, trials, engine, language, draft, progress, shelf);
    }

    public Scope with(Trials other) {
        return new Scope(rooms, other, engine, language, draft, progress, shelf);
    }

    public Scope with(FireEngine other) {
        return new Scope(rooms, trials, other, language, draft, progress, shelf);
    }

    public Scope in(Locale other) {
        return new Scope(rooms, trials, engine, other, draft, progress, shelf);
    }

    public Scope as(Draft other) {
        return new Scope(rooms, trials, engine, language, other, progress, shelf);
    }

    public Scope with(Progress other) {
        return new Scope(rooms, trials, engine, language, draft, other, shelf);
    }

    /** Throws if the caller has cancelled. */
    void report(Progress.Stage stage, int done, int total) {
        if (!progress.goOn(stage, done, total)) {
            throw new CancellationException();
        }
    }

    public Scope on(Shelf other) {
        return new Scope(rooms, trials, engine, language, draft, progress, other);
    }
}
