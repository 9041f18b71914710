package io.ifcegress.assessment.internal.checks;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What is wrong with the model, or doubtful in it, before anybody moves. */
public final class ModelChecks {
    private final BuildingBasis basis;
    private final Building building;

    private ModelChecks(BuildingBasis basis) {
        this.basis = basis;
        building = basis.mended;
    }

    /** Any error among these makes the verdict incomplete. The findings are the importer's. */
    public static void note(BuildingBasis basis, List<Finding> imported) {
        var checks = new ModelChecks(basis);
        checks.noteReachability();
        EmptiedRooms.note(basis);
        if (imported.stream().anyMatch(finding -> finding.code().equals("room-sealed"))) {
            basis.ledger.doubts.add(Doubt.SEALED_FLOOR);
        }
        imported.forEach(finding -> basis.ledger.findings.add(checks.excusedIfIgnored(finding)));
    }

    private void noteReachability() {
        List<Integer> cutOff = IntStream.range(0, building.spaces().size())
                .filter(i -> space(i).isUsed() && !basis.reachable.get(i))
                .boxed()
                .sorted(Comparator.comparing(i -> -basis.occupants.counts().get(i)))
                .toList();
        if (basis.reachable.isEmpty()) {
            List<Space> rooms = cutOff.stream().map(this::space).toList();
            String key = rooms.isEmpty() ? "assessment.no-exit.no-rooms" : "assessment.no-exit";
            basis.ledger.findings.add(Finding.of(
                    key, Severity.ERROR, rooms.stream().map(Space::guid).toList(), Labels.ofSpaces(rooms)));
            return;
        }
        for (int i : cutOff) {
            int people = basis.occupants.counts().get(i);
            basis.ledger.findings.add(Finding.of(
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
        return named.length > 0 && Arrays.stream(named).allMatch(basis.spaces.ignored::get)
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
