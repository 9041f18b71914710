package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.risk.internal.loss.PropertyLoss;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.study.Order1140Preview;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.tree.Period;
import io.ifcegress.risk.internal.tree.Reliabilities;
import io.ifcegress.risk.internal.tree.TreeStudy;
import io.ifcegress.risk.internal.trials.Law;
import io.ifcegress.risk.internal.trials.SixBranches;
import io.ifcegress.risk.internal.trials.TrialInput;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.settings.internal.LossSettings;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The inputs of a risk study, of its event tree and of its trials. */
public final class RiskBasis {
    /** Societal risk is commonly read at ten people. */
    private static final int USUAL_SOCIETAL_N = 10;

    /** Law 123-FZ, article 76 (recalled): the first brigade comes within 10 minutes in a town, and 20 in the country. */
    private static final double BRIGADE_S = 600;

    private final @Nullable LossSettings loss;
    private final boolean farBrigade;
    private final RiskSettings given;
    private final @Nullable Double fireRoomStartS;
    private final DesignBasis basis;
    private final BuildingBasis building;
    private final Protection protection;
    private final Ledger ledger;
    private final RiskFormula formula;
    private final FireBasis fire;
    private final FireSystems systems;
    private @Nullable Reliabilities reliabilities;

    /** What random trials draw from. */
    public record TrialInputs(SixBranches branches, Map<TrialInput, Law> laws) {}

    RiskBasis(Settings settings, DesignBasis basis, RiskFormula formula, FireBasis fire) {
        given = settings.risk();
        loss = settings.loss();
        farBrigade = settings.protection().fireStation() == Settings.Provision.NONE;
        fireRoomStartS = settings.evacuation().fireRoomStartTime();
        this.basis = basis;
        this.formula = formula;
        this.fire = fire;
        building = basis.building;
        protection = building.protection;
        ledger = building.ledger;
        systems = fire.fires.systems();
    }

    public TrialInputs forTrials() {
        if (!fire.fires.areOwn()) {
            throw new BadInputException("assessment.risk.trials-need-own-fires");
        }
        Reliabilities each = reliabilities();
        RiskSettings.HoseReel reel = given.hoseReel();
        if (reel != null && given.reliability().firstAid() != null) {
            throw new BadInputException("assessment.risk.first-aid-twice");
        }
        double firstAid = reel != null
                ? Distributions.of(reel).probability()
                : ledger.givenOr(given.reliability().firstAid(), 0, "risk.reliability.firstAid", "first-aid");
        return new TrialInputs(
                new SixBranches(firstAid, each.sprinklers(), each.detection() * each.warning(), each.smokeControl()),
                Distributions.ofInputs(given.inputs(), ledger));
    }

    /** A brief study has no event tree and no preview. */
    public RiskStudy.Inputs forStudy(boolean brief, boolean withTrials) {
        // A wrong law is refused whether or not it is used.
        Optional.ofNullable(given.hoseReel()).ifPresent(Distributions::of);
        Distributions.ofInputs(given.inputs(), new Ledger());
        boolean whole = fire.fires.areOwn() && !brief;
        boolean withTree = whole && !Boolean.FALSE.equals(given.eventTree());
        Double ownS = fireRoomStartS;
        DoubleBinaryOperator inFireRoomS =
                ownS == null ? building.method::fireRoomStartS : (areaM2, elsewhereS) -> ownS;
        return new RiskStudy.Inputs(
                formula,
                basis.flowModel.engine(),
                fire.fires,
                new Starts(
                        basis.startS,
                        withTree || withTrials ? unwarnedStartS() : basis.startS,
                        basis.people.ownStartS,
                        basis.people.partStartS,
                        basis.people.delayS,
                        inFireRoomS,
                        protection.hasWarning(),
                        basis.afterDetectionS()),
                withTree ? tree() : null,
                whole && Boolean.TRUE.equals(given.order1140()) && building.method.doorsOpenShare() == 0
                        ? Order1140Preview.of(
                                formula,
                                protection.suppression.value() != Settings.Provision.NONE,
                                building.classKey(),
                                protection.hasAlarm() && protection.hasWarning())
                        : null,
                brief,
                building.method.doorsOpenShare(),
                basis.people.stretchers);
    }

    /** Lists what the fires of some scenarios rest on. */
    public void listFor(List<Scenario> scenarios) {
        if (fireRoomStartS == null) {
            ledger.assume(building.method.fireRoomStart("evacuation.fireRoomStartTime"));
        }
        fire.assumeFor(scenarios);
        building.method.readings().forEach(ledger::assume);
        if (basis.afterDetectionS() != null) {
            ledger.assumeUnconfirmed(
                    "evacuation.startTime",
                    Text.verbatim("t_пор + "
                            + Scalars.plain(building.method
                                    .afterDetectionS(building.classKey())
                                    .orElseThrow())),
                    Ledger.because("start-after-detection"));
        }
    }

    /** How the loss is found, and what each use is worth. */
    public record LossInputs(PropertyLoss method, List<LossSettings.Value> values) {}

    /** Empty unless it is asked for. Assumed sprinklers save nothing. */
    public Optional<LossInputs> forLoss() {
        if (loss == null) {
            return Optional.empty();
        }
        if (!fire.fires.model().followsSmoke()) {
            throw new BadInputException("assessment.loss.needs-smoke");
        }
        return Optional.of(new LossInputs(
                new PropertyLoss(
                        formula.firesPerYear(),
                        protection.statesSprinklers() ? reliabilities().sprinklers() : 0,
                        farBrigade ? 2 * BRIGADE_S : BRIGADE_S),
                loss.values()));
    }

    public int societalCasualties() {
        return Objects.requireNonNullElse(given.societalCasualties(), USUAL_SOCIETAL_N);
    }

    private double unwarnedStartS() {
        return ledger.use(Input.givenOr(
                "risk.unwarnedStartTime",
                given.unwarnedStartTime(),
                building.method.startS(building.classKey(), 0, Settings.Warning.NONE.key())));
    }

    /** In the tree sprinklers act once the fire has opened them, and do not halve it from the start. Assumed ones never act. */
    private TreeStudy tree() {
        Reliabilities each = reliabilities();
        return new TreeStudy(
                protection.statesSprinklers() || systems.sprinklers() != null
                        ? each
                        : new Reliabilities(each.detection(), each.warning(), each.smokeControl(), 0),
                periods(formula.hoursOccupied()),
                systems.sprinklers() instanceof FireSystems.HalvedBurning
                        ? new FireSystems(FireSystems.Heads.USUAL, systems.exhaustM3PerS(), systems.detectors(), true)
                        : systems);
    }

    private Reliabilities reliabilities() {
        if (reliabilities == null) {
            RiskSettings.Reliability of = given.reliability();
            reliabilities = new Reliabilities(
                    reliability("detection", of.detection(), protection.hasAlarm(), Safeguard.ALARM),
                    reliability("warning", of.warning(), protection.hasWarning(), Safeguard.WARNING),
                    reliability(
                            "smokeControl",
                            of.smokeControl(),
                            !systems.exhaustM3PerS().isEmpty(),
                            Safeguard.SMOKE_CONTROL),
                    reliability(
                            "sprinklers",
                            of.sprinklers(),
                            protection.hasSprinklers() || systems.sprinklers() != null,
                            Safeguard.SUPPRESSION));
        }
        return reliabilities;
    }

    /** A system that is not installed never works. One that the codes do not require is taken not to be installed. */
    private double reliability(String name, @Nullable Double value, boolean installed, Safeguard usual) {
        String key = "risk.reliability." + name;
        if (!installed && value != null) {
            ledger.noEffect("not-installed", Severity.WARNING, List.of(), key);
        }
        return installed ? ledger.givenOr(value, building.method.coefficient(usual), key, "reliability") : 0;
    }

    private List<Period> periods(double hoursOccupied) {
        List<Integer> usual = basis.people.spreads.get(0).occupants();
        if (given.periods().isEmpty()) {
            return List.of(new Period(hoursOccupied, usual, basis.startS));
        }
        List<Period> periods = new ArrayList<>();
        for (RiskSettings.Period period : given.periods()) {
            double share = Objects.requireNonNullElse(period.occupancy(), 1.0);
            List<Integer> occupants = new ArrayList<>(usual);
            occupants.replaceAll(people -> (int) Math.ceil(people * share - 1e-9));
            for (RiskSettings.Occupants entry : period.spaces()) {
                entry.match().spacesOf(building.mended).stream()
                        .filter(space -> building.mended.spaces().get(space).isUsed())
                        .forEach(space -> occupants.set(space, entry.occupants()));
            }
            if (occupants.stream().mapToLong(people -> people).sum() > Occupants.MOST_PEOPLE) {
                throw new BadInputException("assessment.risk.period-too-full", "" + Occupants.MOST_PEOPLE);
            }
            periods.add(new Period(
                    period.hours(), occupants, Objects.requireNonNullElse(period.startTime(), basis.startS)));
        }
        return periods;
    }
}
