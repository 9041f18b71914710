package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.SegmentResults;
import io.ifcegress.assessment.internal.scheme.SchemeWriter;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.List;

/** The building's evacuation with no fire. */
final class EvacuationStage {
    private final DesignBasis basis;

    /** The routes that people set off on. */
    final EvacuationPlan plan;

    /** What came of it, with start times, phases and blockages. */
    final Evacuation evacuation;

    EvacuationStage(DesignBasis basis) {
        this.basis = basis;
        BuildingBasis building = basis.building;
        var ways = new Ways(building.mended, building.frameAllowanceM);
        plan = new EvacuationPlan(
                new Routes(new EvacuationGraph(ways), Routes.Limits.NO_FIRE), basis.people.population);
        evacuation = Evacuation.of(plan, basis.flowModel.engine(), this::startInS);
        for (int space = 0; space < building.mended.spaces().size(); space++) {
            if (plan.hasWayOut(space)) {
                note(space, building.ledger);
            }
        }
        if (plan.people() == 0 && !building.reachable.isEmpty()) {
            building.ledger.findings.add(Finding.of("assessment.no-occupants", Severity.WARNING, List.of()));
        }
        if (evacuation.plan().inRefuges() > 0) {
            building.ledger.findings.add(Finding.of(
                    "assessment.in-refuge",
                    Severity.NOTE,
                    plan.population().refuges().stream()
                            .map(i -> space(i).guid())
                            .toList(),
                    "" + evacuation.plan().inRefuges()));
        }
    }

    double startInS(int space) {
        return basis.startS + basis.people.delayS.getOrDefault(space, 0.0);
    }

    /** With the routes that people set off on, before any blockage turns them. */
    String schemeText() {
        return SchemeWriter.text(
                plan.scheme(),
                basis.flowModel,
                plan.population().usual(),
                basis.startS,
                walker -> startInS(plan.start(walker).crossing().space()));
    }

    boolean strandsSomebody() {
        return evacuation.plan().stranded() > 0;
    }

    EvacuationResult result() {
        int people = plan.people();
        int stranded = evacuation.plan().stranded();
        if (stranded == people && people > 0) {
            return new EvacuationResult(basis.flowModel.key(), people, 0, people, 0, null, null, null, List.of());
        }
        Evacuation atOnce = basis.people.delayS.isEmpty()
                ? evacuation
                : Evacuation.of(plan, basis.flowModel.engine(), space -> basis.startS);
        return new EvacuationResult(
                basis.flowModel.key(),
                people,
                people - stranded,
                stranded,
                evacuation.plan().inRefuges(),
                Rounding.seconds(Math.max(0, atOnce.lastOutS() - basis.startS)),
                Rounding.seconds(evacuation.lastOutS()),
                Rounding.seconds(evacuation.congestionS()),
                SegmentResults.of(evacuation.sectionTimes()));
    }

    private void note(int space, Ledger ledger) {
        stranded("assessment.no-refuge", space, plan.stranded(space), ledger);
        stranded(
                "assessment.no-way-out.blocked",
                space,
                evacuation.plan().stranded(space) - plan.stranded(space),
                ledger);
        Integer assigned = plan.population().exits().get(space);
        if (assigned != null && !plan.keepsToExit(space)) {
            ledger.noEffect(
                    "exit-out-of-reach",
                    Severity.WARNING,
                    List.of(space(space).guid()),
                    plan.building().doors().get(assigned).label(),
                    space(space).label());
        }
    }

    private void stranded(String key, int space, int people, Ledger ledger) {
        if (people > 0) {
            ledger.findings.add(Finding.of(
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
