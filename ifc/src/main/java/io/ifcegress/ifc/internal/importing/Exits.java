package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Flood;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Marks the doors that lead out of the building, and reports those that lead nowhere. */
final class Exits {
    private Exits() {}

    static List<Door> marked(Network network, Outdoors outdoors, Findings findings) {
        BitSet leadsAway = outdoorFloorsWithWayDown(network);
        List<Door> doors = new ArrayList<>();
        for (Door door : network.doors()) {
            boolean fromIndoors = door.from().isSpace()
                    && !network.spaces().get(door.from().space()).outdoor();
            boolean exit = fromIndoors
                    && !door.closed()
                    && network.spaces().get(door.from().space()).isUsed()
                    && (door.to().isOutside()
                            || (door.to().isSpace() && leadsAway.get(door.to().space())));
            Text z = Text.decimal(door.to().point().getZ(), 2);
            if (exit && door.to().isOutside() && outdoors.isSunken(door.to())) {
                findings.add(
                        Severity.WARNING, "exit-below-ground", List.of(door.guid()), Text.verbatim(door.label()), z);
            } else if (door.threshold() != null
                    && !door.closed()
                    && (!door.from().isSpace() || door.to().space() == Side.NOWHERE)) {
                findings.add(
                        Severity.WARNING,
                        door.from().isSpace() ? "door-to-nowhere" : "door-to-nowhere.both",
                        List.of(door.guid()),
                        Text.verbatim(door.label()),
                        z);
            }
            doors.add(door.leadingTo(door.to(), exit));
        }
        return doors;
    }

    private static BitSet outdoorFloorsWithWayDown(Network network) {
        Map<Integer, List<Link>> links = network.linksBySpace();
        return Flood.fromOutside(
                at -> links.getOrDefault(at, List.of()).stream()
                        .map(link -> Network.across(link, at))
                        .toList(),
                space -> network.spaces().get(space).outdoor());
    }
}
