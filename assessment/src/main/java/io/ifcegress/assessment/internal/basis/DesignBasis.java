package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.order382.FireFrequency;
import io.ifcegress.risk.internal.order382.StartTimes;
import io.ifcegress.settings.internal.BuildingType;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The figures that a calculation rests on: from the settings, else from the model, else assumed and listed. */
public final class DesignBasis {

    private static final double USUAL_HOURS = 12;

    /** t_нэ outside the fire room. */
    public final double startS;

    private final Settings settings;
    private final BuildingBasis subject;
    private final Ledger remarks;
    private final Settings.Warning warning;

    public DesignBasis(Settings settings, BuildingBasis subject) {
        this.settings = settings;
        this.subject = subject;
        remarks = subject.remarks;
        if (subject.buildingClass.assumed()) {
            remarks.doubts.add(Doubt.ASSUMED);
        }
        Settings.Warning given = settings.protection().warning();
        warning = given == null ? Settings.Warning.TYPE3 : given;
        if (given == null) {
            remarks.doubts.add(Doubt.ASSUMED);
            remarks.assume("protection.warning", warning.key(), "protection");
        }

        startS = remarks.givenOr(
                settings.evacuation().startTime(),
                StartTimes.elsewhereS(subject.classKey(), warning.type()),
                "evacuation.startTime",
                "start-time",
                subject.classKey(),
                warning.key());
    }

    public RiskFormula formula(boolean routesMeetRules) {
        Settings.Protection given = settings.protection();
        BuildingType type = settings.building().type();
        FireFrequency usual = FireFrequency.of(subject.classKey(), type == null ? null : type.key());
        double firesPerYear = remarks.givenOr(
                settings.building().fireFrequency(),
                usual.perYear(),
                "building.fireFrequency",
                "frequency." + usual.status(),
                usual.kind());
        Set<Safeguard> credited = new HashSet<>();
        if (warning != Settings.Warning.NONE) {
            credited.add(Safeguard.WARNING);
        }
        credit(credited, Safeguard.ALARM, provided("alarm", given.alarm(), true, "protection"));
        credit(credited, Safeguard.SMOKE_CONTROL, provided("smokeControl", given.smokeControl(), false, "protection"));
        if (RiskFormula.countsHeads(subject.classKey())) {
            creditRescue(credited, routesMeetRules);
            return new RiskFormula(true, firesPerYear, 24, credited);
        }
        notInFormula("protection.fireStation", given.fireStation());
        notInFormula("protection.rescueAids", given.rescueAids());
        notInFormula("protection.escapeRoutes", given.escapeRoutes());
        credit(credited, Safeguard.SUPPRESSION, suppression());
        boolean sleeping = subject.buildingClass.functionalClass() == FunctionalClass.F1_2;
        Double inPeriods = settings.risk().hoursOccupied();
        double hours = remarks.givenOr(
                settings.building().hoursOccupied() != null
                        ? settings.building().hoursOccupied()
                        : inPeriods,
                sleeping ? 24 : USUAL_HOURS,
                "building.hoursOccupied",
                sleeping ? "hours.sleeping" : "hours");
        return new RiskFormula(false, firesPerYear, hours, credited);
    }

    private void creditRescue(Set<Safeguard> credited, boolean routesMeetRules) {
        Settings.Protection given = settings.protection();
        if (!hasSprinklers() || settings.fire().model() == FireSettings.Model.ANALYTICAL) {
            notInFormula("protection.suppression", given.suppression());
        }
        notInFormula("building.hoursOccupied", settings.building().hoursOccupied());
        credit(credited, Safeguard.FIRE_STATION, provided("fireStation", given.fireStation(), true, "protection"));
        credit(
                credited,
                Safeguard.ESCAPE_ROUTES,
                provided(
                        "escapeRoutes",
                        given.escapeRoutes(),
                        routesMeetRules,
                        routesMeetRules ? "routes.met" : "routes.broken"));
        // A single-family house has K_ф in all cases.
        boolean house = subject.buildingClass.functionalClass() == FunctionalClass.F1_4;
        if (house) {
            notInFormula("protection.rescueAids", given.rescueAids());
        }
        credit(
                credited,
                Safeguard.RESCUE_AIDS,
                house || provided("rescueAids", given.rescueAids(), true, "protection"));
    }

    /** The same terms in the one formula that Order 1140 has for all classes. */
    public RiskFormula byOrder1140(RiskFormula formula) {
        Set<Safeguard> credited = new HashSet<>(formula.credited());
        credit(
                credited,
                Safeguard.SUPPRESSION,
                hasSprinklers() || settings.protection().suppression() == Settings.Provision.NOT_REQUIRED);
        return new RiskFormula(false, formula.firesPerYear(), formula.hoursOccupied(), credited);
    }

    public boolean hasWarning() {
        return warning.type() > 0;
    }

    /** Whether the settings or the model say that there are sprinklers. Only then do they act on a fire. */
    public boolean statesSprinklers() {
        return subject.rules.sprinklered;
    }

    /** Whether they are stated or assumed, which those that are not required are not. */
    boolean hasSprinklers() {
        Settings.Provision given = settings.protection().suppression();
        Boolean inModel = subject.building.sprinklered();
        return given != null
                ? given == Settings.Provision.COMPLIANT
                : inModel != null ? inModel : !RiskFormula.countsHeads(subject.classKey());
    }

    private boolean suppression() {
        Settings.Provision given = settings.protection().suppression();
        Boolean sprinklered = subject.building.sprinklered();
        // A model can say that there are no sprinklers, but not whether they are required.
        return (given == null && Boolean.TRUE.equals(sprinklered))
                || provided(
                        "suppression",
                        given,
                        sprinklered == null,
                        sprinklered == null ? "protection" : "no-sprinklers");
    }

    private boolean provided(String key, Settings.@Nullable Provision given, boolean usually, String reason) {
        if (given != null) {
            return given != Settings.Provision.NONE;
        }
        remarks.doubts.add(Doubt.ASSUMED);
        remarks.assume(
                "protection." + key, (usually ? Settings.Provision.COMPLIANT : Settings.Provision.NONE).key(), reason);
        return usually;
    }

    private void notInFormula(String key, @Nullable Object given) {
        if (given != null) {
            remarks.noEffect("class", Severity.NOTE, List.of(), key, subject.classKey());
        }
    }

    private static void credit(Set<Safeguard> credited, Safeguard safeguard, boolean provided) {
        if (provided) {
            credited.add(safeguard);
        }
    }
}
