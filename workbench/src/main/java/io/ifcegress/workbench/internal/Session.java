package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Refusals;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user is working on. It lives here and not in the page, so a reload loses nothing. An edit is checked and timed
 * at once; risk and advice follow in the background.
 */
final class Session implements AutoCloseable {
    private final Assessor given;
    private final Words words;
    private final ExecutorService background = Executors.newSingleThreadExecutor();

    private @Nullable Design design;
    private @Nullable Results results;
    private @Nullable Advice advice;
    private @Nullable Job job;
    private String notice = "";

    /** Rises whenever the results change. It starts afresh in each run, as the address does. */
    private int version;

    /** A calculation in the background, and how many fires or designs it has got through. */
    private static final class Job {
        final String key;
        final AtomicInteger done = new AtomicInteger();
        volatile boolean cancelled;

        Job(String key) {
            this.key = key;
        }

        /** Returns whether to go on. */
        boolean reached(int count) {
            done.accumulateAndGet(count, Math::max);
            return !cancelled;
        }
    }

    private interface Work<T> {
        T run(Job job) throws InvalidInputException;
    }

    /**
     * What the page shows.
     *
     * @param view null if the page has this version already, or if there is no model
     * @param progress empty if nothing is being calculated
     * @param needsRisk the results lack the fire risk
     */
    public record State(
            int version,
            WorkbenchPage.@Nullable View view,
            String progress,
            boolean needsRisk,
            String notice,
            List<String> edits,
            WorkbenchPage.@Nullable Options advice) {}

    Session(Assessor given, Words words) {
        this.given = given;
        this.words = words;
    }

    synchronized State state(int known) {
        return new State(
                version,
                results == null || design == null || known == version
                        ? null
                        : WorkbenchPage.view(results, design.settings(), words),
                job == null ? "" : words.get(job.key, "" + job.done.get()),
                design != null && results != null && results.risk() == null,
                notice,
                design == null
                        ? List.of()
                        : design.edits().stream().map(Edit::text).toList(),
                advice == null ? null : WorkbenchPage.options(advice, words));
    }

    /** Keeps those of the edits that fit the new model, and names the rest. */
    synchronized void open(Model model) throws InvalidInputException {
        List<Edit> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        Design opened = Design.of(model, given, kept, words.language());
        for (Edit edit : design == null ? List.<Edit>of() : design.edits()) {
            try {
                opened = Design.of(model, given, with(kept, edit), words.language());
                kept.add(edit);
            } catch (InvalidInputException doesNotFit) {
                dropped.add(edit.text());
            }
        }
        show(opened);
        notice = dropped.isEmpty() ? "" : words.get("workbench.dropped", String.join("; ", dropped));
    }

    synchronized void edit(String key, String guid, String value) throws InvalidInputException {
        change(with(design().edits(), Edit.of(key, guid, value, design().withoutFire(), words)));
    }

    synchronized void undo() throws InvalidInputException {
        List<Edit> edits = design().edits();
        change(edits.subList(0, Math.max(0, edits.size() - 1)));
    }

    /** Counted from 0. */
    synchronized void applyOption(int option) throws InvalidInputException {
        if (advice == null || option < 0 || option >= advice.options().size()) {
            throw new BadInputException("workbench.stale-advice");
        }
        change(with(design().edits(), Edit.of(advice.options().get(option))));
    }

    synchronized void calculateRisk() {
        Design subject = design();
        start(
                "workbench.progress.risk",
                started -> subject.withRisk((stage, done, total) -> started.reached(done)),
                found -> {
                    results = found;
                    version++;
                });
    }

    synchronized void advise() {
        Design subject = design();
        start("workbench.progress.advice", started -> subject.advice(started::reached), found -> advice = found);
    }

    synchronized void cancel() {
        if (job != null) {
            job.cancelled = true;
            job = null;
        }
    }

    synchronized Design design() {
        if (design == null) {
            throw new BadInputException("workbench.no-model");
        }
        return design;
    }

    /** In the user's language. */
    String explain(Throwable failure) {
        return Edit.explain(
                Refusals.reason(failure).orElseGet(() -> Message.of("workbench.our-fault", failure.toString())), words);
    }

    @Override
    public void close() {
        cancel();
        background.shutdown();
    }

    private void change(List<Edit> edits) throws InvalidInputException {
        show(Design.of(design().model(), given, edits, words.language()));
    }

    private void show(Design changed) {
        design = changed;
        results = changed.withoutFire();
        advice = null;
        version++;
        calculateRisk();
    }

    private <T> void start(String key, Work<T> work, Consumer<T> keep) {
        cancel();
        var started = new Job(key);
        job = started;
        notice = "";
        background.execute(() -> {
            try {
                T found = started.cancelled ? null : work.run(started);
                finish(started, () -> keep.accept(Objects.requireNonNull(found)));
            } catch (InvalidInputException | RuntimeException | Error failure) {
                finish(started, () -> notice = explain(failure));
            }
        });
    }

    /** What a job found is dropped if the design has changed since. */
    private synchronized void finish(Job finished, Runnable outcome) {
        if (!finished.cancelled) {
            job = null;
            outcome.run();
        }
    }

    private static List<Edit> with(List<Edit> edits, Edit more) {
        return Stream.concat(edits.stream(), Stream.of(more)).toList();
    }
}
