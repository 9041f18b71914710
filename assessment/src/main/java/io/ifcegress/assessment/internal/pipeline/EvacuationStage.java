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
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.List;
import java.util.function.ToIntFunction;

/** The building's evacuation with no fire. */
final class EvacuationStage {
    private final DesignBasis basis;

    /** The routes that people set off on, for each way of spreading them. The usual one is first. */
    final List<EvacuationPlan> plans;

    /** What came of each, with start times, phases and blockages. */
    final Evacuations evacuations;

    /** The slowest of them, which gives the building's times, and its routes. */
    final Evacuation evacuation;

    final EvacuationPlan plan;

    EvacuationStage(DesignBasis basis) {
        this(basis, plansOf(basis));
    }

    /** With the routes of another basis that has the same building and people. */
    EvacuationStage(DesignBasis basis, List<EvacuationPlan> plans) {
        this.plans = plans;
        this.basis = basis;
        BuildingBasis building = basis.building;
        evacuations = new Evacuations(plans.stream()
                .map(each -> Evacuation.of(each, basis.flowModel.engine(), this::startInS))
                .toList());
        evacuation = evacuations.slowest();
        plan = plans.get(evacuations.all().indexOf(evacuation));
        for (int space = 0; space < building.mended.spaces().size(); space++) {
            if (plan.hasWayOut(space)) {
                note(space, building.ledger);
            }
        }
        if (plan.people() == 0 && !building.reachable.isEmpty()) {
            building.ledger.findings.add(Finding.of("assessment.no-occupants", Severity.WARNING, List.of()));
        }
        int inRefuges = evacuations.most(EvacuationPlan::inRefuges);
        if (inRefuges > 0) {
            building.ledger.findings.add(Finding.of(
                    "assessment.in-refuge",
                    Severity.NOTE,
                    plan.population().refuges().stream()
                            .map(i -> space(i).guid())
                            .toList(),
                    "" + inRefuges));
        }
    }

    private static List<EvacuationPlan> plansOf(DesignBasis basis) {
        var routes = new Routes(
                new EvacuationGraph(new Ways(basis.building.mended, basis.building.frameAllowanceM)),
                Routes.Limits.NO_FIRE);
        return basis.people.spreads.stream()
                .map(people -> new EvacuationPlan(routes, people))
                .toList();
    }

    /** The most people who set off over a link. */
    int peopleThrough(int link) {
        return most(each -> each.peopleThrough(link));
    }

    /** The ways that nobody may take in a fire. */
    UncountedWays uncounted() {
        return UncountedWays.of(plan.routes().graph(), this::peopleThrough);
    }

    private int most(ToIntFunction<EvacuationPlan> people) {
        return plans.stream().mapToInt(people).max().orElseThrow();
    }

    double startInS(int space) {
        return basis.people.ownStartS.getOrDefault(space, basis.people.partStartS.getOrDefault(space, basis.startS))
                + basis.people.delayS.getOrDefault(space, 0.0);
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
        return evacuations.most(EvacuationPlan::stranded) > 0;
    }

    EvacuationResult result() {
        int people = plan.people();
        int stranded = evacuation.plan().stranded();
        if (stranded == people && people > 0) {
            return new EvacuationResult(basis.flowModel.key(), people, 0, people, 0, null, null, null, List.of());
        }
        Evacuation atOnce =
                basis.people.delayS.isEmpty() && basis.people.ownStartS.isEmpty() && basis.people.partStartS.isEmpty()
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
        int unable = most(each -> each.stranded(space));
        stranded("assessment.no-refuge", space, unable, ledger);
        stranded(
                "assessment.no-way-out.blocked",
                space,
                evacuations.most(each -> each.stranded(space)) - unable,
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
