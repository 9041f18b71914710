package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.internal.settings.Settings;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.text.Finding;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.geometry.internal.text.Severity;
import io.ifcegress.risk.internal.RiskFindings;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The building that is assessed: the imported one, mended by the settings, with its class and its people. */
final class Subject {
    private static final double USUAL_FRAME_M = 0.1;

    final Remarks remarks = new Remarks();
    final SpaceMends spaces;
    final DesignFires fires;
    final DoorMends doors;
    final Building building;
    final ClassGuess.Found buildingClass;
    final double frameAllowanceM;
    final Rules rules;
    final Occupants occupants;
    final BitSet reachable;

    /** Part of the model could not be read, there is no exit, or somebody has no way out. */
    final boolean incomplete;

    Subject(Building imported, Settings settings) {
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
        rules = new Rules(settings, building, classKey());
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

    String classKey() {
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
