package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.PopulationBasis;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.Rounding;
import io.ifcegress.assessment.internal.results.SegmentResults;
import io.ifcegress.assessment.internal.scheme.SchemeWriter;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The building's evacuation with no fire. */
final class EvacuationStage {
    final Settings.FlowModel model;

    /** The routes that people set off on. */
    final EvacuationPlan plan;

    /** What came of it, with start times, phases and blockages. */
    final Evacuation evacuation;

    /** By space: what a phased evacuation adds to the start time. */
    final Map<Integer, Double> delayS;

    private final double startS;

    EvacuationStage(Settings settings, BuildingBasis subject, double startS) {
        this.startS = startS;
        model = Objects.requireNonNullElse(settings.evacuation().model(), Settings.FlowModel.INDIVIDUAL);
        var people = new PopulationBasis(settings, subject);
        delayS = people.delayS;
        var ways = new Ways(subject.building, subject.frameAllowanceM);
        plan = new EvacuationPlan(new Routes(new EvacuationGraph(ways), Routes.Limits.NO_FIRE), people.population);
        evacuation = Evacuation.of(plan, model.engine(), this::startInS);
        for (int space = 0; space < subject.building.spaces().size(); space++) {
            if (plan.hasWayOut(space)) {
                note(space, subject.remarks);
            }
        }
        if (plan.people() == 0 && !subject.reachable.isEmpty()) {
            subject.remarks.findings.add(Finding.of("assessment.no-occupants", Severity.WARNING, List.of()));
        }
        if (evacuation.plan().inRefuges() > 0) {
            subject.remarks.findings.add(Finding.of(
                    "assessment.in-refuge",
                    Severity.NOTE,
                    people.population.refuges().stream()
                            .map(i -> space(i).guid())
                            .toList(),
                    "" + evacuation.plan().inRefuges()));
        }
    }

    double startInS(int space) {
        return startS + delayS.getOrDefault(space, 0.0);
    }

    /** With the routes that people set off on, before any blockage turns them. */
    String schemeText() {
        return SchemeWriter.text(
                plan.scheme(),
                model,
                plan.population().usual(),
                startS,
                walker -> startInS(plan.start(walker).crossing().space()));
    }

    boolean strandsSomebody() {
        return evacuation.plan().stranded() > 0;
    }

    EvacuationResult result() {
        int people = plan.people();
        int stranded = evacuation.plan().stranded();
        if (stranded == people && people > 0) {
            return new EvacuationResult(model.key(), people, 0, people, 0, null, null, null, List.of());
        }
        Evacuation atOnce = delayS.isEmpty() ? evacuation : Evacuation.of(plan, model.engine(), space -> startS);
        return new EvacuationResult(
                model.key(),
                people,
                people - stranded,
                stranded,
                evacuation.plan().inRefuges(),
                Rounding.seconds(Math.max(0, atOnce.lastOutS() - startS)),
                Rounding.seconds(evacuation.lastOutS()),
                Rounding.seconds(evacuation.congestionS()),
                SegmentResults.of(evacuation.sectionTimes()));
    }

    private void note(int space, Ledger remarks) {
        stranded("assessment.no-refuge", space, plan.stranded(space), remarks);
        stranded(
                "assessment.no-way-out.blocked",
                space,
                evacuation.plan().stranded(space) - plan.stranded(space),
                remarks);
        Integer assigned = plan.population().exits().get(space);
        if (assigned != null && !plan.keepsToExit(space)) {
            remarks.noEffect(
                    "exit-out-of-reach",
                    Severity.WARNING,
                    List.of(space(space).guid()),
                    plan.building().doors().get(assigned).label(),
                    space(space).label());
        }
    }

    private void stranded(String key, int space, int people, Ledger remarks) {
        if (people > 0) {
            remarks.findings.add(Finding.of(
                    key,
                    Severity.ERROR,
                    List.of(space(space).guid()),
                    space(space).label(),
                    plan.building().storeys().get(space(space).storey()).name(),
                    "" + people));
        }
    }

    private Space space(int index) {
        return plan.building().spaces().get(index);
    }
}
