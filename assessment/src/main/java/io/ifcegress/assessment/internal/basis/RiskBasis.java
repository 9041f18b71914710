package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.order382.StartTimes;
import io.ifcegress.risk.internal.tree.Period;
import io.ifcegress.risk.internal.tree.Reliabilities;
import io.ifcegress.risk.internal.tree.TreeStudy;
import io.ifcegress.risk.internal.trials.SixBranches;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the probabilistic figures rest on: from the settings, else assumed and listed. */
public final class RiskBasis {
    private final Settings.Protection protection;
    private final RiskSettings given;
    private final BuildingBasis subject;
    private final DesignBasis premises;
    private final Ledger remarks;

    private @Nullable Reliabilities reliabilities;

    public RiskBasis(Settings settings, BuildingBasis subject, DesignBasis premises) {
        protection = settings.protection();
        given = settings.risk();
        this.subject = subject;
        this.premises = premises;
        remarks = subject.remarks;
    }

    public boolean hasAlarm() {
        return protection.alarm() == null || protection.alarm() == Settings.Provision.COMPLIANT;
    }

    public double unwarnedStartS() {
        return remarks.givenOr(
                given.unwarnedStartTime(),
                StartTimes.elsewhereS(subject.classKey(), 0),
                "risk.unwarnedStartTime",
                "start-time",
                subject.classKey(),
                Settings.Warning.NONE.key());
    }

    public TreeStudy tree(FireSystems systems, double hoursOccupied) {
        Reliabilities each = reliabilities(systems);
        // In the tree sprinklers act once the fire has opened them, and do not halve it from the start. Assumed ones
        // never act.
        return new TreeStudy(
                premises.statesSprinklers() || systems.sprinklers() != null
                        ? each
                        : new Reliabilities(each.detection(), each.warning(), each.smokeControl(), 0),
                periods(hoursOccupied),
                systems.sprinklers() instanceof FireSystems.HalvedBurning
                        ? new FireSystems(FireSystems.Heads.USUAL, systems.exhaustM3PerS(), systems.detectors(), true)
                        : systems);
    }

    public SixBranches sixBranches(FireSystems systems) {
        Reliabilities each = reliabilities(systems);
        RiskSettings.HoseReel reel = given.hoseReel();
        if (reel != null && given.reliability().firstAid() != null) {
            throw new BadInputException("assessment.risk.first-aid-twice");
        }
        return new SixBranches(
                reel != null
                        ? Distributions.of(reel).probability()
                        : remarks.givenOr(given.reliability().firstAid(), 0, "risk.reliability.firstAid", "first-aid"),
                each.sprinklers(),
                each.detection() * each.warning(),
                each.smokeControl());
    }

    private Reliabilities reliabilities(FireSystems systems) {
        if (reliabilities == null) {
            RiskSettings.Reliability of = given.reliability();
            reliabilities = new Reliabilities(
                    reliability("detection", of.detection(), hasAlarm(), Safeguard.ALARM),
                    reliability("warning", of.warning(), premises.hasWarning(), Safeguard.WARNING),
                    reliability(
                            "smokeControl",
                            of.smokeControl(),
                            !systems.exhaustM3PerS().isEmpty(),
                            Safeguard.SMOKE_CONTROL),
                    reliability(
                            "sprinklers",
                            of.sprinklers(),
                            premises.hasSprinklers() || systems.sprinklers() != null,
                            Safeguard.SUPPRESSION));
        }
        return reliabilities;
    }

    /** A system that is not installed never works. One that the codes do not require is taken not to be installed. */
    private double reliability(String name, @Nullable Double value, boolean installed, Safeguard usual) {
        String key = "risk.reliability." + name;
        if (!installed && value != null) {
            remarks.noEffect("not-installed", Severity.WARNING, List.of(), key);
        }
        return installed ? remarks.givenOr(value, usual.coefficient(), key, "reliability") : 0;
    }

    private List<Period> periods(double hoursOccupied) {
        List<Integer> usual = subject.occupants.counts();
        if (given.periods().isEmpty()) {
            return List.of(new Period(hoursOccupied, usual, premises.startS));
        }
        List<Period> periods = new ArrayList<>();
        for (RiskSettings.Period period : given.periods()) {
            double share = Objects.requireNonNullElse(period.occupancy(), 1.0);
            List<Integer> occupants = new ArrayList<>(usual);
            occupants.replaceAll(people -> (int) Math.ceil(people * share - 1e-9));
            for (RiskSettings.Occupants entry : period.spaces()) {
                entry.match().spacesOf(subject.building).stream()
                        .filter(space -> subject.building.spaces().get(space).isUsed())
                        .forEach(space -> occupants.set(space, entry.occupants()));
            }
            if (occupants.stream().mapToLong(people -> people).sum() > Occupants.MOST_PEOPLE) {
                throw new BadInputException("assessment.risk.period-too-full", "" + Occupants.MOST_PEOPLE);
            }
            periods.add(new Period(
                    period.hours(), occupants, Objects.requireNonNullElse(period.startTime(), premises.startS)));
        }
        return periods;
    }
}
