package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.Slowdown;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.compare.Comparison;
import io.ifcegress.assessment.internal.compare.Revision;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Alternatives;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Refusals;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.terminal.ComparisonText;
import io.ifcegress.report.internal.words.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user is working on. It lives here and not in the page, so a reload loses nothing. An edit is checked and timed
 * at once; the risk and then the assumptions that matter follow in the background.
 */
final class Session implements AutoCloseable {
    private final Assessor given;
    private final Words words;
    private final Drawer drawer;
    private final Jobs jobs = new Jobs(this, this::tell);

    private @Nullable Opened opened;
    private @Nullable Design design;
    private @Nullable Results results;
    private boolean inFull;
    private @Nullable Advice advice;

    /** The last export's results with these edits, until the next edit. */
    private @Nullable Revised revised;

    private String notice = "";

    /** Rises whenever the results change. It starts afresh in each run, as the address does. */
    private int version;

    /** The model, and all its edits: those that fit this export and those that do not. */
    private record Opened(Model model, Inspection inspection, Drawer.Work work) {}

    private record Revised(Results withoutFire, Results last) {}

    /** An edit. One that does not fit is of something that this export lacks: it is kept, and has no effect. */
    public record Listed(String text, boolean fits) {}

    /**
     * What the page shows.
     *
     * @param model changes when another building or export is opened
     * @param view null if the page has this version already, or if there is no model
     * @param progress empty if nothing is being calculated
     * @param needsRisk the results lack the fire risk
     * @param revision what got better or worse since the last export
     */
    public record State(
            int version,
            String model,
            WorkbenchPage.@Nullable View view,
            String progress,
            boolean needsRisk,
            String notice,
            List<Listed> edits,
            WorkbenchPage.@Nullable Options advice,
            List<String> revision) {}

    Session(Assessor given, Drawer drawer, Words words) {
        this.given = given;
        this.drawer = drawer;
        this.words = words;
    }

    synchronized State state(int known) {
        Design now = design;
        if (now == null || results == null) {
            return new State(version, "", null, "", false, notice, List.of(), null, List.of());
        }
        return new State(
                version,
                results.model().sha256(),
                known == version ? null : WorkbenchPage.view(results, now.settings(), words.forResults(results)),
                jobs.progress(words),
                results.risk() == null && !inFull,
                notice,
                edits().stream()
                        .map(edit -> new Listed(edit.text(), now.edits().contains(edit)))
                        .toList(),
                advice == null ? null : WorkbenchPage.options(advice, results, words.forResults(results)),
                revision(now, results));
    }

    private List<String> revision(Design now, Results shown) {
        if (revised == null) {
            return List.of();
        }
        boolean withRisk = shown.risk() != null && revised.last().risk() != null;
        return ComparisonText.lines(
                Comparison.of(
                        Revision.of(withRisk ? revised.last() : revised.withoutFire()),
                        Revision.of(withRisk ? shown : now.withoutFire())),
                words.forResults(shown));
    }

    /** With the work that was done on it before, and on no other building. */
    synchronized void open(Model model) throws InvalidInputException {
        Inspection inspection = Assessor.withDefaults().inspect(model, words.language());
        List<Path> unreadable = new ArrayList<>();
        open(new Opened(model, inspection, drawer.find(inspection, unreadable::add)));
        if (!unreadable.isEmpty()) {
            notice = words.get("workbench.unreadable", unreadable.get(0).toString());
        }
    }

    /** A new export of the file that {@code last} was read from. It is passed over if the user has since opened another. */
    synchronized void reopen(Model last, Model model) throws InvalidInputException {
        if (opened != null && opened.model().equals(last)) {
            open(model);
        }
    }

    private void open(Opened next) throws InvalidInputException {
        Design made = fitting(next.model(), next.work().edits());
        boolean sameBuilding = opened != null
                && (opened.work().fileName().equals(next.work().fileName())
                        || Drawer.areOneBuilding(opened.inspection(), next.inspection()));
        Revised before =
                sameBuilding && design != null && results != null ? new Revised(design.withoutFire(), results) : null;
        opened = next;
        show(made);
        revised = before;
    }

    /** With as many of the edits as fit. */
    private Design fitting(Model model, List<Edit> edits) throws InvalidInputException {
        try {
            return Design.of(model, given, edits, words.language());
        } catch (InvalidInputException | BadInputException someDoNotFit) {
            Design made = Design.of(model, given, List.of(), words.language());
            for (Edit edit : edits) {
                try {
                    made = Design.of(model, given, with(made.edits(), List.of(edit)), words.language());
                } catch (InvalidInputException | BadInputException doesNotFit) {
                    // The list shows it as one that does not fit.
                }
            }
            return made;
        }
    }

    synchronized void edit(String key, List<String> guids, String value) throws InvalidInputException {
        add(List.of(new Controls(design().withoutFire(), words).edit(key, guids, value)));
    }

    /** Counted from 0, as are the options and the edits. */
    synchronized void answer(int question, String value) throws InvalidInputException {
        if (results == null || question < 0 || question >= results.restsOn().size()) {
            throw new BadInputException("workbench.stale");
        }
        RestsOn asked = results.restsOn().get(question);
        add(List.of(new Edit(
                new Controls(results, words).said(asked.key(), value),
                Alternatives.answer(Handles.open(design().model()), design().settings(), asked, value))));
    }

    synchronized void add(List<Edit> more) throws InvalidInputException {
        Results before = design().withoutFire();
        Design changed = Design.of(design().model(), given, with(design().edits(), more), words.language());
        change(with(edits(), more), changed);
        Slowdown.between(before, changed.withoutFire())
                .ifPresent(why -> notice = why.in(words.forResults(before).language()));
    }

    synchronized void undo() throws InvalidInputException {
        if (!edits().isEmpty()) {
            remove(edits().size() - 1);
        }
    }

    synchronized void remove(int edit) throws InvalidInputException {
        List<Edit> left = new ArrayList<>(edits());
        if (edit < 0 || edit >= left.size()) {
            throw new BadInputException("workbench.stale");
        }
        left.remove(edit);
        change(left, fitting(design().model(), left));
    }

    synchronized Advice.Option option(int option) {
        if (advice == null || option < 0 || option >= advice.options().size()) {
            throw new BadInputException("workbench.stale-advice");
        }
        return advice.options().get(option);
    }

    synchronized void calculateRisk() {
        Design subject = design();
        jobs.start(
                "workbench.progress.risk",
                job -> subject.withRisk((stage, done, total) -> job.reached(done)),
                found -> {
                    results = found;
                    version++;
                    findQuestions();
                });
    }

    private void findQuestions() {
        Design subject = design();
        jobs.start(
                "workbench.progress.questions",
                job -> subject.inFull((stage, done, total) -> job.reached(0)),
                found -> {
                    results = found;
                    inFull = true;
                    version++;
                });
    }

    synchronized void advise() {
        Design subject = design();
        jobs.start("workbench.progress.advice", job -> subject.advice(job::reached), found -> {
            advice = found;
            if (!inFull) {
                findQuestions();
            }
        });
    }

    synchronized void cancel() {
        jobs.cancel();
    }

    synchronized void dismiss() {
        notice = "";
        revised = null;
    }

    synchronized Design design() {
        if (design == null) {
            throw new BadInputException("workbench.no-model");
        }
        return design;
    }

    /** All the outputs. The check is made here unless the background has got to it already. */
    Report report() throws InvalidInputException {
        Design subject;
        Results known;
        synchronized (this) {
            subject = design();
            known = inFull ? results : null;
        }
        return Report.of(
                        known != null ? known : subject.inFull((stage, done, total) -> true),
                        subject.model(),
                        words.language())
                .withDocx()
                .withSheets();
    }

    /** In the user's language. */
    String explain(Throwable failure) {
        return Edit.explain(
                Refusals.reason(failure).orElseGet(() -> Message.of("workbench.our-fault", failure.toString())), words);
    }

    synchronized void tell(Throwable failure) {
        notice = explain(failure);
    }

    @Override
    public synchronized void close() {
        jobs.close();
    }

    private List<Edit> edits() {
        return opened == null ? List.of() : opened.work().edits();
    }

    private void change(List<Edit> edits, Design changed) {
        Opened now = Objects.requireNonNull(opened);
        var work = new Drawer.Work(now.work().fileName(), edits);
        opened = new Opened(now.model(), now.inspection(), work);
        show(changed);
        try {
            drawer.keep(work, now.inspection());
        } catch (BadInputException unwritable) {
            notice = words.get("workbench.not-kept", explain(unwritable));
        }
    }

    private void show(Design changed) {
        design = changed;
        results = changed.withoutFire();
        inFull = false;
        advice = null;
        revised = null;
        notice = "";
        version++;
        calculateRisk();
    }

    private static List<Edit> with(List<Edit> edits, List<Edit> more) {
        return Stream.concat(edits.stream(), more.stream()).toList();
    }
}
