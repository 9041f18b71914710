package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.LossResult;
import io.ifcegress.assessment.internal.basis.RiskBasis;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.study.RiskStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Works out the property loss, and puts a price on it. */
public final class LossResults {
    private LossResults() {}

    public static LossResult of(RiskBasis.LossInputs inputs, RiskStudy study, Ledger ledger) {
        Building building = study.plan().building();
        Fires fires = study.inputs().fires();
        FireSystems systems = fires.systems().working(false, true, true);
        double[] lostM2 = inputs.method()
                .bySpaceM2(
                        building,
                        study.scenarios(),
                        (origin, fire, open) -> fires.model()
                                .withDoors(
                                        fires.rooms(),
                                        new FireCase(
                                                origin,
                                                fire,
                                                systems,
                                                Map.of(),
                                                inputs.method().burnsS()),
                                        open));
        Map<String, Double> values = new HashMap<>();
        inputs.values()
                .forEach(value ->
                        values.put(value.use() == null ? "" : value.use().key(), value.perSquareMetre()));
        Set<String> unvalued = new TreeSet<>();
        List<LossResult.Space> spaces = new ArrayList<>();
        double money = 0;
        for (int i = 0; i < lostM2.length; i++) {
            String use = building.spaces().get(i).use().key();
            Double perM2 = values.getOrDefault(use, values.get(""));
            if (perM2 == null && lostM2[i] > 0) {
                unvalued.add(use);
            }
            money += perM2 == null ? 0 : perM2 * lostM2[i];
            spaces.add(new LossResult.Space(
                    building.spaces().get(i).guid(),
                    Rounding.significant(lostM2[i]),
                    perM2 == null ? null : Rounding.significant(perM2 * lostM2[i])));
        }
        if (!values.isEmpty() && !unvalued.isEmpty()) {
            ledger.findings.add(
                    Finding.of("assessment.loss-unvalued", Severity.WARNING, List.of(), String.join(", ", unvalued)));
        }
        return new LossResult(
                Rounding.significant(Arrays.stream(lostM2).sum()),
                values.isEmpty() ? null : Rounding.significant(money),
                spaces);
    }
}
