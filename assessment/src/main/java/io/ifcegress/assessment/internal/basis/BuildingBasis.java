package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.mending.AddedWays;
import io.ifcegress.assessment.internal.mending.DoorMends;
import io.ifcegress.assessment.internal.mending.GivenWidths;
import io.ifcegress.assessment.internal.mending.SpaceMends;
import io.ifcegress.assessment.internal.mending.StairMends;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.study.RiskFindings;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.settings.internal.Settings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The building that is assessed: the imported one, mended by the settings, with its class and its people. */
public final class BuildingBasis {
    private static final double USUAL_FRAME_M = 0.1;

    public final Ledger remarks = new Ledger();
    final SpaceMends spaces;
    public final DesignFires fires;
    public final DoorMends doors;
    public final Building building;
    final ClassGuess.Found buildingClass;
    public final double frameAllowanceM;
    public final RuleBasis rules;
    public final Occupants occupants;
    public final BitSet reachable;

    /** Part of the model could not be read, there is no exit, or somebody has no way out. */
    public final boolean incomplete;

    public BuildingBasis(Building imported, Settings settings) {
        spaces = new SpaceMends(imported, settings.spaces(), remarks);
        fires = new DesignFires(imported, spaces.building, settings);
        doors = new DoorMends(
                AddedWays.addTo(spaces.building, settings, remarks),
                imported.doors().size(),
                settings.doors(),
                remarks);
        building = StairMends.apply(doors.building, settings.stairs());
        GivenWidths.note(imported, building, door -> doors.widthSource(door).equals("settings"), remarks);
        buildingClass = ClassGuess.of(building, settings.building().functionalClass(), remarks);
        frameAllowanceM = remarks.givenOr(settings.doorFrameAllowance(), USUAL_FRAME_M, "doorFrameAllowance", "frame");
        rules = new RuleBasis(settings, building, classKey());
        List<Integer> usual =
                Occupants.of(building, classKey(), rules.book::density).counts();
        Building peopled = SharedTotals.apply(imported, building, usual, settings, remarks);
        occupants = Occupants.of(peopled, classKey(), rules.book::density);
        reachable = new Ways(building, frameAllowanceM).reachableWithout(Routes.NONE);
        noteReachability();
        EmptiedRooms.report(peopled, occupants.counts(), reachable, settings, remarks);
        imported.findings().forEach(finding -> remarks.findings.add(excusedIfIgnored(finding)));
        incomplete = remarks.hasError();
    }

    public String classKey() {
        return buildingClass.functionalClass().key();
    }

    private void noteReachability() {
        List<Integer> cutOff = IntStream.range(0, building.spaces().size())
                .filter(i -> space(i).isUsed() && !reachable.get(i))
                .boxed()
                .sorted(Comparator.comparing(i -> -occupants.counts().get(i)))
                .toList();
        if (reachable.isEmpty()) {
            List<Space> rooms = cutOff.stream().map(this::space).toList();
            String key = rooms.isEmpty() ? "assessment.no-exit.no-rooms" : "assessment.no-exit";
            remarks.findings.add(Finding.of(
                    key, Severity.ERROR, rooms.stream().map(Space::guid).toList(), RiskFindings.names(rooms)));
            return;
        }
        for (int i : cutOff) {
            int people = occupants.counts().get(i);
            remarks.findings.add(Finding.of(
                    people > 0 ? "assessment.no-way-out" : "assessment.no-way-out.empty",
                    people > 0 ? Severity.ERROR : Severity.WARNING,
                    List.of(space(i).guid()),
                    space(i).label(),
                    building.storeys().get(space(i).storey()).name(),
                    String.valueOf(people)));
        }
    }

    /** What could not be read no longer matters once the settings ignore every space that it concerns. */
    private Finding excusedIfIgnored(Finding finding) {
        if (finding.severity() != Severity.ERROR) {
            return finding;
        }
        int[] named = IntStream.range(0, building.spaces().size())
                .filter(i -> finding.guids().contains(space(i).guid()))
                .toArray();
        return named.length > 0 && Arrays.stream(named).allMatch(spaces.ignored::get)
                ? new Finding(
                        finding.code(),
                        Severity.NOTE,
                        finding.guids(),
                        finding.message(),
                        Message.of("assessment.excused"),
                        finding.clause())
                : finding;
    }

    private Space space(int index) {
        return building.spaces().get(index);
    }
}
