package io.ifcegress.advice.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.geometry.internal.model.DerivedNames;
import io.ifcegress.settings.internal.AdviceSettings.Measure;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds up to three different ways to make a design pass, or to mend all that can be mended. */
public final class Adviser {
    private static final int MOST_OPTIONS = 3;
    private static final int MOST_DIVES = 7;

    /** In the judge's units. Pruning may take half as much again, and so may a try with fewer people. */
    private static final long WORK = 60_000;

    /** That for trying all sets is less, since in a large building it is wasted. */
    private static final long WORK_FOR_ALL_SETS = 6_000;

    private final Subject subject;
    private final Judge judge;

    /** What is advised on. */
    record Subject(ImportedModel model, Settings settings, Scope scope) {}

    /** Told before each check how many designs have been judged. It may be called from several threads. */
    @FunctionalInterface
    public interface Watcher {
        /** False cancels the advice. */
        boolean goOn(int judged);
    }

    private Adviser(Subject subject, Watcher watcher) {
        this.subject = subject;
        judge = new Judge(subject, watcher);
    }

    public static Advice advise(Assessor assessor, Model model, Options options, Watcher watcher) {
        var subject = new Subject(Handles.open(model), Handles.open(assessor).settings(), Handles.open(options));
        var adviser = new Adviser(subject, watcher);
        Results before = adviser.judge.asItIs;
        List<Lever> levers = before.verdict() == Verdict.PASS
                ? List.of()
                : Levers.of(
                        new BuildingBasis(
                                DerivedNames.in(
                                        subject.scope().language(),
                                        subject.model().building()),
                                subject.settings()),
                        subject.settings(),
                        before);
        var search = new Search(adviser.judge, new Remedies(levers));
        List<Design> designs = levers.isEmpty() ? List.of() : adviser.designs(levers, search);
        boolean mended = !designs.isEmpty() && adviser.score(designs.get(0)).isMended();
        return new Advice(
                Results.FORMAT_VERSION,
                before.model(),
                Advice.Figures.of(before),
                designs.stream().map(adviser::option).toList(),
                new Capacities(adviser.judge, before).all(),
                mended
                        ? List.of()
                        : search.setAside.values().stream()
                                .map(why -> why.in(subject.scope().language()))
                                .toList());
    }

    private List<Design> designs(List<Lever> levers, Search search) {
        List<Design> mending = new ArrayList<>();
        List<Design> failing = new ArrayList<>();
        // Fewer people would mend nearly anything, so the first dive does without that for as long as it can.
        Deque<Set<Lever>> bans = new ArrayDeque<>(List.of(ofMeasure(levers, Measure.OCCUPANTS), Set.of()));
        Set<Set<Lever>> tried = new HashSet<>();
        while (!bans.isEmpty() && (tried.isEmpty() || judge.work() < WORK / 2) && tried.size() < MOST_DIVES) {
            Set<Lever> banned = bans.remove();
            if (tried.add(banned)) {
                Design dived = search.dive(Design.AS_IT_IS, banned, WORK);
                if (tried.size() == 1 && !score(dived).isMended()) {
                    failing.add(dived);
                    dived = search.dive(dived, Set.of(), judge.work() + WORK / 2);
                }
                if (score(dived).isMended() && !dived.equals(Design.AS_IT_IS)) {
                    Design design = Pruning.of(dived, judge, judge.work() + WORK / 2);
                    mending.add(design);
                    bans.addAll(design.levels().isEmpty() ? List.of() : otherBans(design, banned, levers));
                } else {
                    failing.add(dived);
                }
            }
        }
        double bound = mending.stream().mapToDouble(Design::effort).min().orElse(Double.POSITIVE_INFINITY);
        if (judge.work() < WORK / 2) {
            search.cheapestUnder(bound, judge.work() + WORK_FOR_ALL_SETS)
                    .map(design -> Pruning.of(design, judge, judge.work() + WORK / 2))
                    .ifPresent(mending::add);
        }
        mending.remove(Design.AS_IT_IS);
        return mending.isEmpty() ? nearest(failing) : different(mending);
    }

    /** Without the design's dearest change, and without any of that kind. */
    private static List<Set<Lever>> otherBans(Design design, Set<Lever> banned, List<Lever> levers) {
        Lever dearest = Collections.max(
                design.levels().keySet(),
                Comparator.comparingDouble(lever -> design.step(lever).effort()));
        return Stream.of(Set.of(dearest), ofMeasure(levers, dearest.measure()))
                .map(more -> Stream.concat(banned.stream(), more.stream()).collect(Collectors.toSet()))
                .toList();
    }

    private static Set<Lever> ofMeasure(List<Lever> levers, Measure measure) {
        return levers.stream().filter(lever -> lever.measure() == measure).collect(Collectors.toSet());
    }

    private Score score(Design design) {
        return judge.score(design, judge.whole());
    }

    /** Two options differ only if they take different kinds of measure. */
    private List<Design> different(List<Design> mending) {
        Set<Set<Measure>> kinds = new HashSet<>();
        return mending.stream()
                .sorted(Comparator.comparingInt(
                                (Design design) -> score(design).faults().size())
                        .thenComparingDouble(Design::effort))
                .filter(design -> kinds.add(design.measures()))
                .limit(MOST_OPTIONS)
                .toList();
    }

    private List<Design> nearest(List<Design> found) {
        return found.stream()
                .min(Comparator.comparingInt(
                                (Design design) -> score(design).faults().size())
                        .thenComparingDouble(design -> score(design).badness())
                        .thenComparingDouble(Design::effort))
                .map(design -> Pruning.of(design, judge, judge.work() + WORK / 2))
                .filter(design -> !design.equals(Design.AS_IT_IS))
                .stream()
                .toList();
    }

    private Advice.Option option(Design design) {
        Settings changed = design.appliedTo(subject.settings());
        return new Advice.Option(
                Rounding.metres(design.effort()),
                design.levels().keySet().stream()
                        .map(lever -> new Advice.Change(
                                lever.measure().key(),
                                lever.guids(),
                                design.step(lever).text().in(subject.scope().language()),
                                Rounding.metres(design.step(lever).effort()),
                                SettingsWriter.yaml(design.step(lever).change()),
                                design.step(lever).change()))
                        .toList(),
                Advice.Figures.of(judge.confirmed(design)),
                SettingsWriter.yaml(changed),
                judge.drawn(design));
    }
}
