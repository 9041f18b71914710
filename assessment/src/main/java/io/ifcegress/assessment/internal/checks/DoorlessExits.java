package io.ifcegress.assessment.internal.checks;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An opening with no door may be a window or a fault of the export, so a verdict that needs one is provisional. */
public final class DoorlessExits {
    private DoorlessExits() {}

    /** The predicate tells the links that somebody crosses in some fire. */
    public static void note(EvacuationPlan plan, IntPredicate takenInFire, Ledger ledger) {
        Ways ways = plan.routes().graph().ways();
        Building building = plan.building();
        List<Space> rooms = IntStream.range(0, ways.count())
                .filter(link ->
                        ways.get(link) instanceof Passage && (plan.peopleThrough(link) > 0 || takenInFire.test(link)))
                .mapToObj(ways::get)
                .map(opening -> Stream.of(opening.from(), opening.to())
                        .filter(Side::isSpace)
                        .map(side -> building.spaces().get(side.space()))
                        .filter(space -> !space.outdoor())
                        .toList())
                .filter(indoors -> indoors.size() == 1)
                .map(indoors -> indoors.get(0))
                .distinct()
                .toList();
        if (!rooms.isEmpty()) {
            ledger.doubts.add(Doubt.DOORLESS_EXIT);
        }
        // The importer has named the gaps that lead straight outside. Those onto a terrace or a porch are left.
        List<Space> unnamed = rooms.stream()
                .filter(room -> building.findings().stream()
                        .noneMatch(finding -> finding.code().equals("exit-without-door")
                                && finding.guids().contains(room.guid())))
                .toList();
        if (!unnamed.isEmpty()) {
            ledger.findings.add(Finding.of(
                    "assessment.doorless-exit",
                    Severity.WARNING,
                    unnamed.stream().map(Space::guid).toList(),
                    Labels.ofSpaces(unnamed)));
        }
    }
}
