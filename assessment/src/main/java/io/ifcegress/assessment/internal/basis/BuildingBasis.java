package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.mending.AddedWays;
import io.ifcegress.assessment.internal.mending.DoorMends;
import io.ifcegress.assessment.internal.mending.GivenWidths;
import io.ifcegress.assessment.internal.mending.SpaceMends;
import io.ifcegress.assessment.internal.mending.StairMends;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.rules.internal.GrossLoads;
import io.ifcegress.rules.internal.protection.BuildingFact;
import io.ifcegress.rules.internal.protection.BuildingFacts;
import io.ifcegress.rules.internal.protection.RequiredProtection;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The part of the design basis that says what the building is: as mended, with its class, protection and people. */
public final class BuildingBasis {
    /** Two jambs of 50 mm. */
    private static final double USUAL_FRAME_M = 0.1;

    public final Ledger ledger = new Ledger();
    public final RiskMethod method;
    final Map<String, Double> profileFigures;
    public final SpaceMends spaces;
    public final DoorMends doors;
    public final Building mended;
    public final Input<FunctionalClass> buildingClass;
    /** Those that the building might well have instead, if its class is assumed. */
    public final List<FunctionalClass> otherClasses;

    public final List<Settings.Deviation> deviations;
    public final Parts parts;
    public final Dwellings dwellings;

    public final double frameAllowanceM;
    public final RuleBasis rules;
    public final Protection protection;
    public final DoorsInFire doorsInFire;

    /** Whether Q_B has a part in the verdict. Its limit is Russian law. */
    public final boolean riskDecides;

    /** The same, with each room's share of a zone's people as its own number. */
    public final Building peopled;

    public final Occupants occupants;

    /** The spaces from which there is a way outside. */
    public final BitSet reachable;

    final DesignFires fires;

    public BuildingBasis(Building imported, Settings settings) {
        riskDecides = settings.jurisdiction() == null || settings.jurisdiction().limitsRisk();
        deviations = settings.deviations();
        MethodBasis chosen = MethodBasis.of(settings);
        method = chosen.method();
        profileFigures = chosen.ofProfiles();
        spaces = new SpaceMends(imported, settings.spaces(), ledger);

        doors = new DoorMends(
                AddedWays.addTo(spaces.building, settings, ledger),
                imported.doors().size(),
                settings.doors(),
                ledger);
        Building drawn = StairMends.apply(doors.building, settings.stairs());
        GivenWidths.note(imported, drawn, door -> doors.widthSource(door).equals("settings"), ledger);
        Zoning zoning = Zoning.of(drawn);
        dwellings = zoning.dwellings();
        ClassGuess guess = ClassGuess.of(drawn, dwellings, settings.building().statedClass());
        buildingClass = guess.chosen();
        otherClasses = guess.others();
        ledger.relyOn(buildingClass);
        parts = new Parts(drawn, zoning, buildingClass, settings.spaces(), ledger);
        fires = new DesignFires(imported, spaces.building, settings, parts::classOf, method);
        frameAllowanceM = ledger.givenOr(settings.doorFrameAllowance(), USUAL_FRAME_M, "doorFrameAllowance", "frame");
        // The Russian codes go by their own densities, whatever the rule set.
        var facts = new BuildingFacts(
                drawn,
                Occupants.of(drawn, parts::classOf, space -> Optional.empty()).counts());
        protection = new Protection(settings.protection(), drawn, new RequiredProtection(classKey(), facts));
        rules = new RuleBasis(settings, drawn, classKey(), parts.bySpace(drawn), protection, (int)
                facts.applyAsDouble(BuildingFact.STOREYS));
        List<Integer> usual =
                Occupants.of(drawn, parts::classOf, rules.book::density).counts();
        peopled = SharedTotals.apply(imported, drawn, usual, spaces.counted, ledger);
        Occupants net = Occupants.of(peopled, parts::classOf, rules.book::density);
        occupants =
                new Occupants(GrossLoads.added(peopled, net.counts(), rules.book), net.assumptions(), net.factorsM2());
        int added = IntStream.range(0, usual.size())
                .map(space -> occupants.counts().get(space) - net.counts().get(space))
                .sum();
        if (added > 0) {
            ledger.assume("spaces.occupants", "+" + added, "gross");
        }
        var ways = new Ways(drawn, frameAllowanceM);
        reachable = ways.reachableWithout(Routes.NONE);
        doorsInFire = new DoorsInFire(drawn, zoning, occupants.counts(), parts);
        mended = doorsInFire.building;
    }

    /** As in {@code F4.3}. */
    public String classKey() {
        return buildingClass.value().key();
    }
}
