package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.Progress;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Verdicts.Part;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.basis.DoorsInFire;
import io.ifcegress.assessment.internal.pipeline.Alternatives.Alternative;
import io.ifcegress.assessment.internal.pipeline.Alternatives.Reach;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.study.Chances;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.settings.internal.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds the assumptions that a verdict rests on, by checking the design again with each alternative. Whatever an
 * alternative does not touch is taken from the first check, and so is the verdict on safe egress time.
 *
 * @param study that of the first check; null if there were no fires
 */
record Sensitivity(
        ImportedModel model,
        Settings settings,
        Scope scope,
        BuildingBasis basis,
        EvacuationStage movement,
        @Nullable RiskStudy study,
        Judgement judged) {
    /** A smaller change of Q_B is within the method's own error. */
    private static final double NOTABLE_FACTOR = 2;

    /** The fires are tried the worst first, this many and then twice as many each time. */
    private static final int FIRST_BATCH = 2;

    /** An alternative that fails is not tried on more fires than this, the worst of the first check. Its Q_B may be higher. */
    private static final int TRIED_ONCE_FAILED = 14;

    /** The strongest first: those that change the verdict, then one of its parts, then Q_B most. */
    List<RestsOn> restsOn() {
        if (judged.checksNothing()) {
            return List.of();
        }
        List<Alternative> all = Alternatives.of(basis, study != null).stream()
                .filter(this::isWorthTrying)
                .toList();
        var done = new AtomicInteger();
        Runnable stillWanted = () -> scope.report(Progress.Stage.ALTERNATIVES, done.get(), all.size());
        return all.parallelStream()
                .flatMap(alternative -> {
                    Optional<RestsOn> other = tried(alternative, stillWanted);
                    done.incrementAndGet();
                    return other.stream();
                })
                .filter(other ->
                        !other.verdicts().equals(judged.parts()) || factor(other) > NOTABLE_FACTOR * (1 + 1e-4))
                .sorted(Comparator.comparing((RestsOn other) -> other.verdict() == judged.whole())
                        .thenComparing(other -> other.verdicts().equals(judged.parts()))
                        .thenComparingDouble(other -> -factor(other)))
                .toList();
    }

    private boolean isWorthTrying(Alternative alternative) {
        boolean allInTime = study != null
                && study.chances().withWayOut() >= study.criteria().bestChance();
        // Another program's fires cannot be run again.
        boolean canRun = study == null || study.inputs().fires().areOwn() || alternative.reach() == Reach.FACTORS;
        return canRun && !(alternative.eases() && allInTime);
    }

    private double factor(RestsOn other) {
        Double individual = other.individual();
        return study == null || individual == null
                ? 1
                : Math.max(individual / study.individual(), study.individual() / individual);
    }

    /** Empty if the alternative contradicts the settings, as a class does whose rooms no longer hold their groups. */
    private Optional<RestsOn> tried(Alternative alternative, Runnable stillWanted) {
        try {
            Settings changed = alternative.change().applyTo(settings);
            BuildingBasis building = Pipeline.checked(model, changed);
            boolean unreadable = building.ledger.hasError();
            var other = new DesignBasis(building, changed);
            EvacuationStage moved = switch (alternative.reach()) {
                case FACTORS -> movement;
                case TIMES -> new EvacuationStage(other, movement.plans);
                case ALL -> new EvacuationStage(other);
            };
            RouteChecks checks = building.rules.areChecked() ? new RouteChecks(moved.plans, building.rules.book) : null;
            Part risk = Part.NOT_CHECKED;
            Double individual = null;
            if (study != null) {
                boolean routesMeetRules = Judgement.routesMeetRules(checks);
                RiskFormula formula = other.formula(routesMeetRules);
                Chances chances = (alternative.reach() == Reach.FACTORS || staysHopeless(study, alternative, moved))
                        ? study.chances()
                        : chances(study, other, moved, routesMeetRules, alternative.reach(), stillWanted);
                risk = Judgement.ofRisk(building, formula, chances);
                individual = Rounding.significant(formula.individual(chances.least()));
            }
            var deviations = new Deviations(building);
            boolean riskPasses = risk == Part.PASS && !basis.ledger.doubts.contains(Doubt.ROOMS_NOT_TRIED);
            Judgement judgement = Judgement.of(
                    unreadable,
                    moved,
                    checks,
                    risk,
                    judged.parts().safeEgress(),
                    finding -> deviations.fails(finding, riskPasses));
            return Optional.of(new RestsOn(
                    alternative.key(),
                    alternative.value(),
                    alternative.other(),
                    judgement.whole(),
                    judgement.parts(),
                    individual));
        } catch (BadInputException contradiction) {
            return Optional.empty();
        }
    }

    /**
     * Whether somebody who had no chance in the first check still has none, so that no fire need be run: the alternative only
     * takes time away, or it leaves a jam that is too long whatever burns.
     */
    private static boolean staysHopeless(RiskStudy first, Alternative alternative, EvacuationStage moved) {
        boolean harsher = !alternative.eases()
                && (alternative.key().equals(DoorsInFire.KEY)
                        || alternative.other().equals(Settings.Warning.NONE.key()));
        return first.chances().withWayOut() == 0
                && (harsher || moved.evacuation.congestionS() > first.criteria().longestCongestionS());
    }

    /** It stops at a fire that leaves somebody no chance, since no other can be worse. */
    private Chances chances(
            RiskStudy first,
            DesignBasis other,
            EvacuationStage moved,
            boolean routesMeetRules,
            Reach reach,
            Runnable stillWanted) {
        List<Integer> worstFirst = first.outcomes().stream()
                .map(outcome -> outcome.scenario().origin())
                .toList();
        List<Scenario> scenarios =
                other
                        .scenarios(
                                moved.evacuations,
                                scope.rooms(),
                                first.chances().withWayOut() == 0)
                        .scenarios
                        .stream()
                        .sorted(Comparator.comparingInt(scenario -> worstFirst.indexOf(scenario.origin())))
                        .toList();
        UncountedWays uncounted = moved.uncounted();
        FireMemory known =
                reach == Reach.TIMES ? first.inputs().fires().memory().frozen() : FireMemory.NONE;
        RiskStudy.Inputs inputs =
                other.risk(routesMeetRules, uncounted, scope.engine(), known).forStudy(true, false);
        double best = first.criteria().bestChance();
        var chances = new Chances(best, best, false, false);
        for (int from = 0, size = FIRST_BATCH;
                from < scenarios.size()
                        && chances.withWayOut() > 0
                        && (from < TRIED_ONCE_FAILED
                                || first.criteria()
                                        .isAcceptable(inputs.formula().individual(chances.withWayOut())));
                from += size, size *= 2) {
            List<Scenario> batch = scenarios.subList(from, Math.min(scenarios.size(), from + size));
            chances = chances.and(
                    new RiskStudy(moved.plans, uncounted, batch, inputs, done -> stillWanted.run()).chances());
        }
        return chances;
    }
}
