package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.risk.internal.safeegress.EgressMethod;
import io.ifcegress.risk.internal.safeegress.SafeEgressStudy;
import io.ifcegress.risk.internal.safeegress.Tenable;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.SafeEgressSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs of the comparison of available with required time. */
final class SafeEgressBasis {
    /** C/VM2's smoke detector: an optical density of 0.097 a metre. */
    private static final double DETECTOR_PERCENT_PER_M = 20;

    /** C/VM2's standard response head, at 3.25 m from the fire. */
    private static final FireSystems.Heads HEADS = new FireSystems.Heads(68, 135, 4.6, 0).holding();

    /** With sprinklers and no more people than this, C/VM2 judges the dose of gases alone. */
    private static final int SPRINKLERED_CROWD = 1000;

    /** PD 7974-6 gives over 15 minutes where there is no automatic alarm. */
    private static final double UNWARNED_S = 900;

    private static final String KEY = "safeEgress.";

    private final SafeEgressSettings given;
    private final Settings settings;
    private final BuildingBasis basis;
    private final EgressMethod method;
    private final Ledger ledger;

    SafeEgressBasis(Settings settings, BuildingBasis basis, SafeEgressSettings.Method chosen) {
        this.settings = settings;
        this.basis = basis;
        given = settings.safeEgress();
        ledger = basis.ledger;
        method = EgressMethod.valueOf(chosen.name());
    }

    SafeEgressStudy.Inputs inputs(RiskStudy risk) {
        SafeEgressSettings.Occupants who = ledger.relyOn(Input.givenOr(
                KEY + "occupants",
                given.occupants(),
                occupants(basis.classKey()),
                Ledger.because("safe-egress.occupants", basis.classKey())));
        Table.Row row = EgressMethod.delays(who.key());
        boolean newZealand = method == EgressMethod.CVM2;
        boolean sprinklered = basis.protection.statesSprinklers();
        int people = risk.plan().people();
        boolean waived = newZealand
                && sprinklered
                && people <= SPRINKLERED_CROWD
                && given.visibility() == null
                && given.temperature() == null
                && given.layerHeight() == null;
        if (waived) {
            ledger.assumeUnconfirmed(KEY + "visibility", Text.verbatim("–"), Ledger.because("safe-egress.waived"));
        }
        var tenable = new Tenable(
                figure("height", given.height(), 2),
                waived ? 0 : figure("visibility", given.visibility(), 10),
                Objects.requireNonNullElse(given.visibility(), 5.0),
                Objects.requireNonNullElse(given.temperature(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(given.layerHeight(), 0.0),
                figure("dose", given.dose(), 0.3),
                waived);
        Fires own = risk.inputs().fires();
        var systems = new FireSystems(
                sprinklered ? HEADS : null,
                basis.fires.exhaustM3PerS,
                new FireSystems.SmokeDetectors(
                        Objects.requireNonNullElse(settings.fire().detectorObscuration(), DETECTOR_PERCENT_PER_M),
                        own.systems().detectors().fanDelayS()),
                true);
        boolean robust = newZealand && people > row.number("exposed");
        boolean closers =
                basis.mended.doors().stream().anyMatch(door -> door.operation().selfClosing() && !isOuter(door));
        return new SafeEgressStudy.Inputs(
                method,
                fires(own, systems, false),
                robust && closers ? fires(own, systems, true) : null,
                robust && !systems.exhaustM3PerS().isEmpty(),
                Objects.requireNonNullElse(settings.evacuation().model(), Settings.FlowModel.HYDRAULIC)
                        .engine(),
                delays(row),
                tenable,
                figure("margin", given.margin(), 0),
                Objects.requireNonNullElse(given.marginShare(), 0.0),
                !Boolean.TRUE.equals(given.judgeFireRoom()) && who != SafeEgressSettings.Occupants.ASLEEP_IN_CARE,
                basis.fires.given);
    }

    private SafeEgressStudy.Delays delays(Table.Row row) {
        Protection protection = basis.protection;
        boolean voice = protection.hasVoiceWarning() && protection.warning.isStated();
        String level = "" + Objects.requireNonNullElse(given.management(), 2);
        // The Russian codes may ask for no alarm, but these methods count on one unless the settings deny it.
        boolean unwarned = (protection.alarm.isStated() && !protection.hasAlarm())
                || (protection.warning.isStated() && !protection.hasWarning());
        ledger.relyOn(
                protection.alarm.isStated()
                        ? protection.alarm
                        : Input.assumed(
                                Settings.Provision.COMPLIANT,
                                new Assumption(
                                        "protection.alarm",
                                        Settings.Provision.COMPLIANT.key(),
                                        Ledger.because("safe-egress.alarm"))));
        double usualS =
                row.number(method == EgressMethod.PD7974 ? "first" + level : voice ? "voiceElsewhere" : "elsewhere");
        double elsewhereS =
                figure("preMovementTime", given.preMovementTime(), unwarned ? Math.max(UNWARNED_S, usualS) : usualS);
        return new SafeEgressStudy.Delays(
                figure("alarmTime", given.alarmTime(), method == EgressMethod.CVM2 ? 30 : 0),
                row.number(voice ? "voiceRoom" : "room"),
                elsewhereS,
                given.preMovementTime() != null ? elsewhereS : Math.max(elsewhereS, row.number("last" + level)));
    }

    /** Outer doors are shut unless somebody is passing. It is always the zone model, since doses need its layers. */
    private Fires fires(Fires own, FireSystems systems, boolean closersFail) {
        Building building = basis.mended.withDoors(basis.mended.doors().stream()
                .map(door -> isOuter(door)
                        ? door.withOperation(door.operation().with(Door.InFire.SHUT))
                        : closersFail ? door.withOperation(door.operation().with(Door.InFire.OPEN)) : door)
                .toList());
        Finish finish =
                Finish.valueOf(Objects.requireNonNullElse(settings.fire().lining(), FireSettings.Lining.GYPSUM)
                        .name());
        return new Fires(
                FireModel.ZONE,
                Compartments.of(building, basis.frameAllowanceM, finish),
                systems,
                FireEngine.OWN,
                Map.of(),
                own.criteria(),
                FireMemory.NONE);
    }

    private boolean isOuter(Door door) {
        return Stream.of(door.from(), door.to())
                .anyMatch(side -> !side.isSpace()
                        || basis.mended.spaces().get(side.space()).outdoor());
    }

    private double figure(String name, @Nullable Double value, double usual) {
        return ledger.use(Input.givenOr(
                KEY + name, value, new Usual(usual, Ledger.because("safe-egress." + method.key()), true)));
    }

    private static SafeEgressSettings.Occupants occupants(String buildingClass) {
        return switch (buildingClass) {
            case "F1.1" -> SafeEgressSettings.Occupants.ASLEEP_IN_CARE;
            case "F1.2" -> SafeEgressSettings.Occupants.ASLEEP_UNFAMILIAR;
            case "F1.3", "F1.4" -> SafeEgressSettings.Occupants.ASLEEP_FAMILIAR;
            case "F3.4" -> SafeEgressSettings.Occupants.AWAKE_IN_CARE;
            default ->
                buildingClass.startsWith("F2") || buildingClass.startsWith("F3")
                        ? SafeEgressSettings.Occupants.AWAKE_UNFAMILIAR
                        : SafeEgressSettings.Occupants.AWAKE_FAMILIAR;
        };
    }
}
