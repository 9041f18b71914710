package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.ifc.internal.entities.Element;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Closes or reports the exits that the model gives reason to doubt. */
final class DoubtfulExits {
    private DoubtfulExits() {}

    /**
     * An exit whose FireExit is false is closed, unless its room would then have no way out.
     *
     * @param doors start with those of the elements, in their order
     * @param reachable as {@link Building#reachableSpaces}, with such doors
     */
    static List<Door> settled(
            List<Element> elements, List<Door> doors, Function<List<Door>, BitSet> reachable, Findings findings) {
        List<Door> settled = new ArrayList<>(doors);
        List<Integer> denied = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            noteKind(elements.get(i), doors.get(i), findings);
            if (doors.get(i).exit() && isDenied(elements.get(i))) {
                denied.add(i);
                settled.set(i, doors.get(i).withClosed(true));
            }
        }
        if (denied.isEmpty()) {
            return doors;
        }
        BitSet served = reachable.apply(settled);
        List<Door> closed = new ArrayList<>();
        List<Door> kept = new ArrayList<>();
        for (int i : denied) {
            Door door = doors.get(i);
            boolean spare = served.get(door.from().space());
            settled.set(i, door.withClosed(spare));
            (spare ? closed : kept).add(door);
        }
        report(Severity.WARNING, "exit-closed", closed, findings);
        // Exporters write false on every door where nobody has filled the field in.
        boolean byDefault = elements.size() > 1 && elements.stream().allMatch(DoubtfulExits::isDenied);
        report(
                byDefault ? Severity.NOTE : Severity.WARNING,
                byDefault ? "exit-denied.all" : "exit-denied",
                kept,
                findings);
        return settled;
    }

    private static void noteKind(Element element, Door door, Findings findings) {
        if (!door.closed() && DoorKinds.mayRevolve(element, door.widthM())) {
            String taken = door.operation().kind() == Door.Kind.REVOLVING ? "revolving" : "hinged";
            findings.add(Severity.WARNING, "door-kind-unsure." + taken, element, Text.decimal(door.widthM(), 2));
        } else if (door.exit() && DoorKinds.mayBeAGate(element, door.widthM())) {
            findings.add(Severity.WARNING, "door-kind-unsure", element, Text.decimal(door.widthM(), 2));
        }
    }

    private static void report(Severity severity, String key, List<Door> doors, Findings findings) {
        if (!doors.isEmpty()) {
            findings.add(
                    severity,
                    key,
                    doors.stream().map(Door::guid).toList(),
                    Labels.of(doors.stream().map(Door::label).toList()));
        }
    }

    private static boolean isDenied(Element door) {
        return Boolean.FALSE.equals(door.properties().flag("FireExit"));
    }
}
