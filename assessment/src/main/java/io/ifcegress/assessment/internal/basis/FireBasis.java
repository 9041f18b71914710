package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fire model and what acts on the fires: from the settings, else assumed and listed. */
final class FireBasis {
    final Fires fires;

    private final FireSettings settings;
    private final BuildingBasis building;
    private final Ledger ledger;

    FireBasis(Settings all, BuildingBasis building, UncountedWays uncounted, FireEngine engine, FireMemory memory) {
        settings = all.fire();
        this.building = building;
        ledger = building.ledger;
        if (settings.sprinklers() != null
                && building.protection.suppression.equals(
                        Input.given("protection.suppression", Settings.Provision.NONE))) {
            throw new BadInputException("assessment.fire.sprinklers-denied");
        }
        FireModel model = settings.model() == null
                ? FireModel.ZONE
                : FireModel.valueOf(settings.model().name());
        Input<FireSettings.Lining> lining =
                Input.givenOr("fire.lining", settings.lining(), FireSettings.Lining.GYPSUM, Ledger.because("lining"));
        Finish finish = Finish.valueOf(lining.value().name());
        FireSystems systems = FireSystems.CLOSERS_ONLY;
        if (model.followsSmoke()) {
            ledger.use(lining);
            building.doorsInFire.list(ledger);
            systems = new FireSystems(sprinklers(), building.fires.exhaustM3PerS, detectors(), true);
            if (systems.exhaustM3PerS().isEmpty()
                    && building.protection.smokeControl.value() == Settings.Provision.COMPLIANT) {
                ledger.assume("spaces.smokeExhaust", "0", "no-exhaust");
            }
            if (!systems.exhaustM3PerS().isEmpty() && !building.protection.hasAlarm()) {
                ledger.findings.add(Finding.of("assessment.fans-without-alarm", Severity.WARNING, List.of()));
            }
        } else if (settings.sprinklers() != null
                || settings.lining() != null
                || !building.fires.exhaustM3PerS.isEmpty()
                || all.doors().stream().anyMatch(door -> door.selfClosing() != null || door.inFire() != null)) {
            ledger.noEffect("analytical-fire", Severity.NOTE, List.of());
        }
        fires = new Fires(
                model,
                Compartments.of(
                        building.mended,
                        building.frameAllowanceM,
                        finish,
                        uncounted
                                .unused()
                                .filter(link -> link < building.mended.doors().size())
                                .boxed()
                                .collect(Collectors.toSet()),
                        HazardLimits.of(building.method.figures()::get)),
                systems,
                engine,
                building.spaces.blockingS,
                building.method.criteria(),
                memory);
    }

    private FireSystems.@Nullable Sprinklers sprinklers() {
        FireSettings.Sprinklers given = settings.sprinklers();
        double keptShare = building.method.figures().get("sprinkleredBurning");
        boolean mustOpen = building.method.fireRules(building.classKey()).sprinklersMustOpen();
        if (given != null) {
            FireSystems.Heads usual = FireSystems.Heads.USUAL;
            var heads = new FireSystems.Heads(
                    ledger.givenOr(
                            given.temperature(), usual.temperatureC(), "fire.sprinklers.temperature", "sprinkler"),
                    ledger.givenOr(given.rti(), usual.rti(), "fire.sprinklers.rti", "sprinkler"),
                    ledger.givenOr(given.spacing(), usual.spacingM(), "fire.sprinklers.spacing", "sprinkler"),
                    ledger.givenOr(
                            given.sprayDensity(), usual.sprayMmPerS(), "fire.sprinklers.sprayDensity", "sprinkler"));
            return mustOpen ? heads.keeping(keptShare) : heads;
        } else if (building.protection.statesSprinklers() && mustOpen) {
            ledger.assume(new Assumption(
                    "fire.sprinklers",
                    Message.of("assessment.halved-burning"),
                    Ledger.because("halved-once-open"),
                    false));
            return FireSystems.Heads.USUAL.keeping(keptShare);
        } else if (building.protection.statesSprinklers()) {
            ledger.assumeUnconfirmed(
                    "fire.sprinklers", Message.of("assessment.halved-burning"), Ledger.because("halved-burning"));
            return new FireSystems.HalvedBurning(keptShare);
        }
        return null;
    }

    /** They are listed as assumed only where a fan waits for them. */
    private FireSystems.SmokeDetectors detectors() {
        FireSystems.SmokeDetectors usual = FireSystems.SmokeDetectors.USUAL;
        Ledger listed = building.fires.exhaustM3PerS.isEmpty() ? new Ledger() : ledger;
        return new FireSystems.SmokeDetectors(
                listed.givenOr(
                        settings.detectorObscuration(),
                        building.method.fireRules(building.classKey()).detectorPercentPerM(),
                        "fire.detectorObscuration",
                        "detector"),
                listed.givenOr(settings.fanDelay(), usual.fanDelayS(), "fire.fanDelay", "fan-delay"));
    }

    /** Lists what the calculated fires rest on. */
    void assumeFor(List<Scenario> scenarios) {
        List<Scenario> calculated = scenarios.stream()
                .filter(scenario ->
                        fires.model().followsSmoke() || !building.spaces.blockingS.containsKey(scenario.origin()))
                .toList();
        if (!calculated.isEmpty()) {
            ledger.assumeUnconfirmed(
                    "spaces.blockingTime",
                    Text.verbatim(fires.model().key()),
                    Ledger.because("fire-defaults." + fires.model().key()));
        }
        calculated.stream()
                .filter(scenario -> !building.fires.loaded.get(scenario.origin()))
                .collect(Collectors.groupingBy(
                        scenario -> scenario.fire().load(), LinkedHashMap::new, Collectors.counting()))
                .forEach((load, rooms) -> ledger.assume(
                        "spaces.fireLoad",
                        load.name(),
                        "fire-load." + load.source().charAt(0),
                        rooms.toString()));
    }
}
