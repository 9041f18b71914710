package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.mending.AddedWays;
import io.ifcegress.assessment.internal.mending.DoorMends;
import io.ifcegress.assessment.internal.mending.GivenWidths;
import io.ifcegress.assessment.internal.mending.SpaceMends;
import io.ifcegress.assessment.internal.mending.StairMends;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.RiskMethods;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import java.util.BitSet;
import java.util.List;

/** The part of the design basis that says what the building is: as mended, with its class, protection and people. */
public final class BuildingBasis {
    /** Two jambs of 50 mm. */
    private static final double USUAL_FRAME_M = 0.1;

    public final Ledger ledger = new Ledger();
    public final RiskMethod method = RiskMethods.usual();
    public final SpaceMends spaces;
    public final DoorMends doors;
    public final Building mended;
    public final Input<FunctionalClass> buildingClass;
    public final double frameAllowanceM;
    public final RuleBasis rules;

    /** The same, with each room's share of a zone's people as its own number. */
    public final Building peopled;

    public final Occupants occupants;

    /** The spaces from which there is a way outside. */
    public final BitSet reachable;

    final DesignFires fires;
    final Protection protection;

    public BuildingBasis(Building imported, Settings settings) {
        spaces = new SpaceMends(imported, settings.spaces(), ledger);
        fires = new DesignFires(imported, spaces.building, settings);
        doors = new DoorMends(
                AddedWays.addTo(spaces.building, settings, ledger),
                imported.doors().size(),
                settings.doors(),
                ledger);
        mended = StairMends.apply(doors.building, settings.stairs());
        GivenWidths.note(imported, mended, door -> doors.widthSource(door).equals("settings"), ledger);
        buildingClass = ClassGuess.of(mended, settings.building().functionalClass());
        ledger.relyOn(buildingClass);
        frameAllowanceM = ledger.givenOr(settings.doorFrameAllowance(), USUAL_FRAME_M, "doorFrameAllowance", "frame");
        protection = new Protection(
                settings.protection(),
                mended.sprinklered(),
                method.safeguards(classKey()).contains(Safeguard.SUPPRESSION));
        rules = new RuleBasis(settings, classKey(), protection);
        List<Integer> usual =
                Occupants.of(mended, classKey(), rules.book::density).counts();
        peopled = SharedTotals.apply(imported, mended, usual, spaces.counted, ledger);
        occupants = Occupants.of(peopled, classKey(), rules.book::density);
        reachable = new Ways(mended, frameAllowanceM).reachableWithout(Routes.NONE);
    }

    /** As in {@code F4.3}. */
    public String classKey() {
        return buildingClass.value().key();
    }
}
