package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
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
public final class FireBasis {
    public final Fires fires;

    private final FireSettings settings;
    private final BuildingBasis subject;
    private final Ledger remarks;

    public FireBasis(
            Settings all, BuildingBasis subject, boolean sprinklered, UncountedWays uncounted, FireEngine engine) {
        settings = all.fire();
        this.subject = subject;
        remarks = subject.remarks;
        if (settings.sprinklers() != null && all.protection().suppression() == Settings.Provision.NONE) {
            throw new BadInputException("assessment.fire.sprinklers-denied");
        }
        FireModel model = settings.model() == null
                ? FireModel.ZONE
                : FireModel.valueOf(settings.model().name());
        Finish finish = settings.lining() == null
                ? Finish.GYPSUM
                : Finish.valueOf(settings.lining().name());
        FireSystems systems = FireSystems.CLOSERS_ONLY;
        if (model.followsSmoke()) {
            if (settings.lining() == null) {
                remarks.assume("fire.lining", FireSettings.Lining.GYPSUM.key(), "lining");
            }
            systems = new FireSystems(sprinklers(sprinklered), subject.fires.exhaustM3PerS, detectors(), true);
            if (systems.exhaustM3PerS().isEmpty() && all.protection().smokeControl() == Settings.Provision.COMPLIANT) {
                remarks.assume("spaces.smokeExhaust", "0", "no-exhaust");
            }
            if (!systems.exhaustM3PerS().isEmpty()
                    && all.protection().alarm() != null
                    && all.protection().alarm() != Settings.Provision.COMPLIANT) {
                remarks.findings.add(Finding.of("assessment.fans-without-alarm", Severity.WARNING, List.of()));
            }
        } else if (settings.sprinklers() != null
                || settings.lining() != null
                || !subject.fires.exhaustM3PerS.isEmpty()
                || all.doors().stream().anyMatch(door -> door.selfClosing() != null)) {
            remarks.noEffect("analytical-fire", Severity.NOTE, List.of());
        }
        fires = new Fires(
                model,
                Compartments.of(
                        subject.building,
                        subject.frameAllowanceM,
                        finish,
                        uncounted
                                .unused()
                                .filter(link -> link < subject.building.doors().size())
                                .boxed()
                                .collect(Collectors.toSet())),
                systems,
                engine,
                subject.spaces.blockingS);
    }

    private FireSystems.@Nullable Sprinklers sprinklers(boolean sprinklered) {
        FireSettings.Sprinklers given = settings.sprinklers();
        if (given != null) {
            FireSystems.Heads usual = FireSystems.Heads.USUAL;
            return new FireSystems.Heads(
                    remarks.givenOr(
                            given.temperature(), usual.temperatureC(), "fire.sprinklers.temperature", "sprinkler"),
                    remarks.givenOr(given.rti(), usual.rti(), "fire.sprinklers.rti", "sprinkler"),
                    remarks.givenOr(given.spacing(), usual.spacingM(), "fire.sprinklers.spacing", "sprinkler"),
                    remarks.givenOr(
                            given.sprayDensity(), usual.sprayMmPerS(), "fire.sprinklers.sprayDensity", "sprinkler"));
        } else if (sprinklered) {
            remarks.assume("fire.sprinklers", "halved burning", "halved-burning");
            return new FireSystems.HalvedBurning();
        }
        return null;
    }

    /** They are listed as assumed only where a fan waits for them. */
    private FireSystems.SmokeDetectors detectors() {
        FireSystems.SmokeDetectors usual = FireSystems.SmokeDetectors.USUAL;
        Ledger listed = subject.fires.exhaustM3PerS.isEmpty() ? new Ledger() : remarks;
        return new FireSystems.SmokeDetectors(
                listed.givenOr(
                        settings.detectorObscuration(), usual.percentPerM(), "fire.detectorObscuration", "detector"),
                listed.givenOr(settings.fanDelay(), usual.fanDelayS(), "fire.fanDelay", "fan-delay"));
    }

    /** Lists what the calculated fires rest on. */
    public void assumeFor(List<Scenario> scenarios) {
        List<Scenario> calculated = scenarios.stream()
                .filter(scenario ->
                        fires.model().followsSmoke() || !subject.spaces.blockingS.containsKey(scenario.origin()))
                .toList();
        if (!calculated.isEmpty()) {
            remarks.assume(
                    "spaces.blockingTime",
                    fires.model().key(),
                    "fire-defaults." + fires.model().key());
        }
        calculated.stream()
                .filter(scenario -> !subject.fires.loaded.get(scenario.origin()))
                .collect(Collectors.groupingBy(
                        scenario -> scenario.fire().load(), LinkedHashMap::new, Collectors.counting()))
                .forEach((load, rooms) -> remarks.assume(
                        "spaces.fireLoad",
                        load.name(),
                        "fire-load." + load.source().charAt(0),
                        rooms.toString()));
    }
}
