package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.settings.internal.BuildingType;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the building's figures into its method's formula, and says which settings that formula has no use for. */
final class FormulaBasis {
    private static final double WHOLE_DAY_HOURS = 24;
    private static final String HOURS = "building.hoursOccupied";

    private FormulaBasis() {}

    static RiskFormula resolve(Settings settings, BuildingBasis basis, boolean routesMeetRules) {
        RiskMethod method = basis.method;
        Ledger ledger = basis.ledger;
        Settings.BuildingFacts facts = settings.building();
        BuildingType type = facts.type();
        double firesPerYear = ledger.use(Input.givenOr(
                "building.fireFrequency",
                facts.fireFrequency(),
                method.firesPerYear(basis.classKey(), type == null ? null : type.key())));
        List<Safeguard> asked = method.safeguards(basis.classKey());
        Set<Safeguard> earned = EnumSet.noneOf(Safeguard.class);
        for (Safeguard safeguard : asked) {
            if (ledger.relyOn(basis.protection.of(safeguard, routesMeetRules)) != Settings.Provision.NONE) {
                earned.add(safeguard);
            }
        }
        List<Text> countedOn = basis.protection.countedOn();
        if (!countedOn.isEmpty()) {
            ledger.findings.add(Finding.of(
                    "assessment.systems-counted-on", Severity.NOTE, List.of(), Text.joined(", ", countedOn)));
        }
        Double givenHours = facts.hoursOccupied() != null
                ? facts.hoursOccupied()
                : settings.risk().hoursOccupied();
        Optional<Double> hours = method.hoursOccupied(basis.classKey())
                .map(usual -> ledger.use(Input.givenOr(HOURS, givenHours, usual)));

        // Sprinklers that the formula does not know still act on a fire whose smoke is followed.
        boolean sprinklersAct =
                basis.protection.hasSprinklers() && settings.fire().model() != FireSettings.Model.ANALYTICAL;
        List<String> idle = new ArrayList<>();
        for (Safeguard safeguard : Safeguard.values()) {
            Input<Settings.Provision> state = basis.protection.of(safeguard, routesMeetRules);
            if (!asked.contains(safeguard)
                    && state.origin() == Input.Origin.GIVEN
                    && !(safeguard == Safeguard.SUPPRESSION && sprinklersAct)) {
                idle.add(state.key());
            }
            if (safeguard == Safeguard.SUPPRESSION && hours.isEmpty() && facts.hoursOccupied() != null) {
                idle.add(HOURS);
            }
        }
        idle.forEach(key -> ledger.noEffect("class", Severity.NOTE, List.of(), key, basis.classKey()));
        RiskFormula formula = method.formula(basis.classKey(), firesPerYear, hours.orElse(WHOLE_DAY_HOURS), earned);
        return Stream.concat(
                        Stream.of(formula),
                        basis.parts.byClass().keySet().stream()
                                .map(part -> ofPart(part.key(), basis, firesPerYear, givenHours, routesMeetRules)))
                .max(Comparator.comparingDouble(each -> each.individual(0)))
                .orElseThrow();
    }

    /** A fire in one part may catch the people of another, so the sternest of the parts' formulas holds for all. */
    private static RiskFormula ofPart(
            String part,
            BuildingBasis basis,
            double firesPerYear,
            @Nullable Double givenHours,
            boolean routesMeetRules) {
        RiskMethod method = basis.method;
        Set<Safeguard> earned = method.safeguards(part).stream()
                .filter(safeguard ->
                        basis.ledger.relyOn(basis.protection.of(safeguard, routesMeetRules)) != Settings.Provision.NONE)
                .collect(Collectors.toSet());
        return method.formula(
                part,
                firesPerYear,
                givenHours != null
                        ? givenHours
                        : method.hoursOccupied(part).map(Usual::value).orElse(WHOLE_DAY_HOURS),
                earned);
    }
}
