package io.ifcegress.risk.internal.tree;

import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.tree.Reliabilities.Branch;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.FlowModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Simulates a fire on every branch of the tree, in every period of the day.
 *
 * @param systems those of the building. Sprinklers act from when the fire opens them.
 */
public record TreeStudy(Reliabilities reliabilities, List<Period> periods, FireSystems systems) {
    /** The plan has the scenario's routes. */
    public List<Loss> losses(Scenario scenario, FireRun fire, EvacuationPlan plan, FlowModel model, Starts starts)
            throws FireFailure {
        List<Loss> losses = new ArrayList<>();
        List<Branch> branches = reliabilities.branches();
        for (Period period : periods) {
            EvacuationPlan peopled = period.occupants().equals(plan.population().occupants())
                    ? plan
                    : new EvacuationPlan(plan.routes(), plan.population().varied(period.occupants(), null));
            Map<Boolean, Evacuation> byWarning = new HashMap<>();
            var found = new Loss[branches.size()];
            // The unwarned come last in the tree, and need the longest fires, which then serve the warned too.
            for (int i = found.length - 1; i >= 0; i--) {
                Branch branch = branches.get(i);
                Evacuation planned = byWarning.computeIfAbsent(
                        branch.warning(),
                        warned -> Evacuation.of(
                                peopled,
                                model,
                                starts.withWarnedS(period.startS()).in(scenario, warned)));
                EvacuationPlan left = period.people() == 0
                        ? peopled
                        : fire.coupled(systems.working(branch.sprinklers(), branch.smokeControl(), true), planned)
                                .plan();
                double areaM2 = left.strandedBySpace().keySet().stream()
                        .mapToDouble(
                                space -> plan.building().spaces().get(space).areaM2())
                        .sum();
                found[i] = new Loss(scenario.share(), period.hours(), period.people(), branch, left.stranded(), areaM2);
            }
            losses.addAll(List.of(found));
        }
        return losses;
    }
}
