package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Progress;
import io.ifcegress.assessment.SafeEgressResult;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.safeegress.EgressMethod;
import io.ifcegress.risk.internal.safeegress.Escape;
import io.ifcegress.risk.internal.safeegress.LostExits;
import io.ifcegress.risk.internal.safeegress.SafeEgressStudy;
import io.ifcegress.risk.internal.safeegress.Tenable;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The comparison of available with required time, as a stage of a check. */
final class SafeEgressStage {
    /** Doses need the fire's whole course, which costs more than a trial does, so only the first trials are followed. */
    private static final int DOSE_TRIALS = 500;

    final Verdicts.Part part;
    private final SafeEgressStudy study;
    private final List<Space> spaces;
    private final @Nullable Double overDose;

    /** Notes its findings in the ledger. */
    SafeEgressStage(RiskStage risk, SafeEgressStudy.Inputs inputs, BuildingBasis basis, Scope scope) {
        int fires = risk.study.scenarios().size();
        study = new SafeEgressStudy(risk.study, inputs, () -> scope.report(Progress.Stage.FIRES, fires, fires));
        spaces = basis.mended.spaces();
        MonteCarlo trials = risk.trials;
        Trials asked = scope.trials();
        overDose = trials == null || asked == null
                ? null
                : Rounding.significant(study.shareOverDose(trials, Math.min(DOSE_TRIALS, asked.count())));
        List<Finding> faults = new ArrayList<>();
        Set<Integer> told = new HashSet<>();
        boolean unsolved = false;
        for (SafeEgressStudy.Run run : study.runs()) {
            Message failure = run.failure();
            if (failure != null) {
                unsolved = true;
                basis.ledger.findings.add(Finding.of(
                        "fire.fire-unknown",
                        Severity.ERROR,
                        List.of(guid(run.origin())),
                        Text.verbatim(label(run.origin())),
                        failure));
            }
            // One place is often the fault in many fires. The worst of them speaks for the rest.
            run.bySpace().values().stream()
                    .filter(escape -> !inputs.isSafe(escape))
                    .reduce(Escape::worse)
                    .filter(escape -> told.add(escape.place()))
                    .ifPresent(escape -> faults.add(fault(run, escape)));
        }
        if (inputs.method() == EgressMethod.CVM2) {
            LostExits.ofSingleRoutes(risk.study.countedPlan(), basis.protection.statesSprinklers())
                    .ifPresent(faults::add);
        }
        basis.ledger.findings.addAll(faults);
        part = !faults.isEmpty() ? Verdicts.Part.FAIL : unsolved ? Verdicts.Part.INCOMPLETE : Verdicts.Part.PASS;
    }

    private Finding fault(SafeEgressStudy.Run run, Escape escape) {
        Tenable.Limit limit = Objects.requireNonNull(escape.limit());
        double allowedS = escape.availableS() - study.inputs().neededS(escape);
        List<String> guids = Stream.of(run.origin(), escape.space(), escape.place())
                .map(this::guid)
                .distinct()
                .toList();
        Text fire = Message.of("risk.case." + run.kind().key(), label(run.origin()));
        if (limit == Tenable.Limit.NO_WAY_OUT) {
            return Finding.of(
                    "risk.safe-egress.no-way-out", Severity.ERROR, guids, fire, Text.verbatim(label(escape.space())));
        }
        return Finding.of(
                        "risk.safe-egress",
                        Severity.ERROR,
                        guids,
                        fire,
                        Text.verbatim(label(escape.space())),
                        Text.verbatim(label(escape.place())),
                        Text.decimal(escape.requiredS(), 0),
                        Text.decimal(escape.availableS(), 0),
                        Message.of("risk.limit." + limit.key()),
                        Text.decimal(study.inputs().neededS(escape), 0))
                .measuring(escape.requiredS(), Math.max(0, allowedS), "s");
    }

    SafeEgressResult result() {
        Map<Integer, SafeEgressResult.Outcome> bySpace = new LinkedHashMap<>();
        Map<Integer, Double> doses = new HashMap<>();
        study.runs()
                .forEach(run -> run.bySpace().forEach((space, escape) -> doses.merge(space, escape.dose(), Math::max)));
        study.runs().stream()
                .flatMap(run -> run.bySpace().values().stream().map(escape -> Map.entry(run, escape)))
                .sorted(Comparator.comparing((Map.Entry<SafeEgressStudy.Run, Escape> each) ->
                                study.inputs().isSafe(each.getValue()))
                        .thenComparingDouble(each -> each.getValue().marginS())
                        .thenComparingDouble(each -> -each.getValue().requiredS()))
                .forEach(each -> bySpace.computeIfAbsent(
                        each.getValue().space(),
                        space -> outcome(each.getKey(), each.getValue(), doses.getOrDefault(space, 0.0))));
        List<SafeEgressResult.Outcome> scenarios = study.runs().stream()
                .flatMap(run -> run.worst().map(escape -> outcome(run, escape, escape.dose())).stream())
                .toList();
        return new SafeEgressResult(
                study.inputs().method().key(),
                scenarios.stream()
                        .map(SafeEgressResult.Outcome::margin)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElse(null),
                List.copyOf(bySpace.values()),
                scenarios,
                overDose);
    }

    private SafeEgressResult.Outcome outcome(SafeEgressStudy.Run run, Escape escape, double dose) {
        double alarmS = study.inputs().delays().alarmS();
        Tenable.Limit limit = escape.limit();
        return new SafeEgressResult.Outcome(
                guid(escape.space()),
                seconds(escape.availableS()),
                seconds(escape.requiredS()),
                seconds(escape.marginS()),
                Rounding.metres(dose),
                study.inputs().isSafe(escape),
                limit == null ? null : limit.key(),
                limit == null ? null : guid(escape.place()),
                guid(run.origin()),
                run.kind().key(),
                Rounding.seconds(run.detectionS()),
                alarmS,
                Rounding.seconds(Math.max(0, escape.startS() - run.detectionS() - alarmS)),
                seconds(escape.requiredS() - escape.startS()));
    }

    private static @Nullable Double seconds(double timeS) {
        return Rounding.orNull(timeS, Rounding::seconds);
    }

    private String guid(int space) {
        return spaces.get(space).guid();
    }

    private String label(int space) {
        return spaces.get(space).label();
    }
}
