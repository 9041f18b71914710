package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.text.Units;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.safeegress.SafeEgressStudy;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.settings.internal.Settings;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Every input of a check, resolved once from the settings, else from the model, else assumed. The stages of a check take
 * their inputs from here and never see the settings. Whatever they use is in the ledger, with its origin.
 *
 * <p>The inputs of the fires are resolved only when asked for, so a check with no fire neither lists nor refuses them.
 */
public final class DesignBasis {
    public final BuildingBasis building;
    public final Settings.FlowModel flowModel;

    /** t_нэ outside the fire room. */
    public final double startS;

    public final PopulationBasis people;
    private final Settings settings;

    /** The settings are those that the building's part was resolved from. */
    public DesignBasis(BuildingBasis building, Settings settings) {
        this.building = building;
        this.settings = settings;
        building.occupants.requireBelievable(building.mended);
        Settings.Warning warning = building.ledger.relyOn(building.protection.warning);
        startS = building.ledger.use(Input.givenOr(
                "evacuation.startTime",
                settings.evacuation().startTime(),
                building.method.startS(building.classKey(), warning.type(), warning.key())));
        flowModel = Objects.requireNonNullElse(
                settings.evacuation().model(),
                settings.safeEgress().method() != null && !building.riskDecides
                        ? Settings.FlowModel.HYDRAULIC
                        : Settings.FlowModel.INDIVIDUAL);
        people = new PopulationBasis(settings, building);
        if (settings.evacuation().startTime() == null) {
            building.parts.byClass().forEach((part, spaces) -> {
                double partS = building.method
                        .startS(part.key(), warning.type(), warning.key())
                        .value();
                spaces.forEach(space -> people.partStartS.put(space, partS));
            });
        }
    }

    /** By space, from detection until people set off. Null if the method, the systems or the settings give a fixed time. */
    @Nullable
    IntToDoubleFunction afterDetectionS() {
        boolean detected = building.protection.hasAlarm()
                && building.protection.hasWarning()
                && settings.evacuation().startTime() == null
                && building.method.afterDetectionS(building.classKey()).isPresent();
        return detected
                ? space -> building.method
                        .afterDetectionS(building.parts.classOf(space))
                        .orElseThrow()
                : null;
    }

    public Ledger ledger() {
        return building.ledger;
    }

    /** Where the fires are. The evacuation is the one with no fire. */
    public ScenarioBasis scenarios(Evacuations usual, FireRooms rooms, boolean mayBound) {
        // The bound is on Q_B alone. It says nothing of the other rooms' safe egress time or loss.
        return new ScenarioBasis(
                settings,
                building,
                usual,
                rooms,
                mayBound && settings.safeEgress().method() == null && settings.loss() == null);
    }

    /** What Q_B and the figures beside it rest on. */
    public RiskBasis risk(boolean routesMeetRules, UncountedWays uncounted, FireEngine engine, FireMemory memory) {
        return new RiskBasis(
                settings, this, formula(routesMeetRules), new FireBasis(settings, building, uncounted, engine, memory));
    }

    /** Empty unless the comparison of available with required time is asked for. */
    public Optional<SafeEgressStudy.Inputs> safeEgress(RiskStudy risk) {
        return Optional.ofNullable(settings.safeEgress().method())
                .map(method -> new SafeEgressBasis(settings, building, method).inputs(risk));
    }

    public RiskFormula formula(boolean routesMeetRules) {
        return FormulaBasis.resolve(settings, building, routesMeetRules);
    }

    /** A text that differs for any other settings or people. */
    public String fingerprint() {
        return "" + settings + building.occupants.counts();
    }

    /** The language of the texts, with the units that the settings ask for. */
    public static Locale inUnits(Locale language, Settings settings) {
        return settings.readsImperial() ? Units.imperial(language) : language;
    }
}
