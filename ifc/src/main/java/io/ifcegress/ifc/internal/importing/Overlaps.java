package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Sets aside the spaces that would count a floor twice: copies of a room, and zones drawn over rooms. */
final class Overlaps {

    /** Spaces further apart in height lie above each other, and do not overlap. */
    private static final double SAME_FLOOR_M = 1.0;

    /** Two spaces this alike in area are one room drawn twice. */
    private static final double COPY_SHARE = 0.9;

    /** A room lies in another space even if it sticks out a little. */
    private static final double INSIDE_SHARE = 0.8;

    /** A space that rooms fill to this share only groups them. */
    private static final double ZONE_SHARE = 0.6;

    /** A space that is larger than another by no more than a wall's thickness is the same room, measured gross. */
    private static final double WALL_M = 0.7;

    private final List<Space> spaces;
    private final Findings findings;
    private final PlanIndex<Integer> index;

    private Overlaps(List<Space> spaces, Findings findings) {
        this.spaces = new ArrayList<>(spaces);
        this.findings = findings;
        this.index = new PlanIndex<>(
                IntStream.range(0, spaces.size())
                        .filter(i -> Floors.hasFloor(spaces.get(i)))
                        .boxed()
                        .toList(),
                i -> spaces.get(i).footprint().getEnvelopeInternal());
    }

    static List<Space> setAside(List<Space> spaces, List<Element> elements, Findings findings) {
        var overlaps = new Overlaps(spaces, findings);
        List<Integer> order = new ArrayList<>(overlaps.index.all());
        // Of several copies the one that says most is kept, and then the first.
        order.sort(Comparator.comparing((Integer i) -> isCalledZone(spaces.get(i), elements.get(i)))
                .thenComparing(i -> spaces.get(i).occupancy().equals(Space.Occupancy.NOT_GIVEN))
                .thenComparing(i -> spaces.get(i).use() == SpaceUse.UNKNOWN));
        order.forEach(overlaps::dropCopiesOf);
        order.sort(Comparator.comparingDouble(i -> spaces.get(i).areaM2()));
        order.forEach(i -> overlaps.dropIfZone(i, isCalledZone(spaces.get(i), elements.get(i))));
        return overlaps.spaces;
    }

    private void dropCopiesOf(int kept) {
        Space original = spaces.get(kept);
        for (int other : within(kept)) {
            Space copy = spaces.get(other);
            if (Math.min(copy.areaM2(), original.areaM2()) > COPY_SHARE * Math.max(copy.areaM2(), original.areaM2())) {
                spaces.set(other, copy.withIgnored(Message.of("ifc.ignored.duplicate", original.label())));
                findings.add(
                        Severity.NOTE,
                        "space-duplicate",
                        List.of(copy.guid(), original.guid()),
                        copy.label(),
                        original.label());
            }
        }
    }

    private void dropIfZone(int candidate, boolean calledZone) {
        Space zone = spaces.get(candidate);
        List<Geometry> rooms = within(candidate).stream()
                .map(spaces::get)
                .filter(room -> room.areaM2() < zone.areaM2())
                .map(Space::footprint)
                .toList();
        double share = rooms.stream().mapToDouble(Geometry::getArea).sum() / zone.areaM2();
        boolean isZone = calledZone
                ? share > ZONE_SHARE / 2
                : share > ZONE_SHARE
                        && (rooms.size() > 1
                                || Areas.widerThan(Areas.minus(zone.footprint(), rooms), WALL_M)
                                        .isEmpty());
        if (isZone) {
            spaces.set(candidate, zone.withIgnored(Message.of("ifc.ignored.zone")));
            findings.add(Severity.NOTE, "space-zone", List.of(zone.guid()), zone.label(), String.valueOf(rooms.size()));
        }
    }

    /** The other spaces on this one's floor that lie mostly within it. */
    private List<Integer> within(int outer) {
        Space space = spaces.get(outer);
        List<Integer> inside = new ArrayList<>();
        if (Floors.hasFloor(space)) {
            for (int i : index.near(space.footprint().getEnvelopeInternal(), 0)) {
                Space other = spaces.get(i);
                double least = INSIDE_SHARE * other.areaM2();
                if (i != outer
                        && Floors.hasFloor(other)
                        && Math.abs(other.floorZ() - space.floorZ()) < SAME_FLOOR_M
                        && space.footprint()
                                        .getEnvelopeInternal()
                                        .intersection(other.footprint().getEnvelopeInternal())
                                        .getArea()
                                > least
                        && Areas.holds(
                                space.footprint(),
                                other.footprint().getInteriorPoint().getCoordinate())
                        && Areas.common(space.footprint(), other.footprint()).getArea() > least) {
                    inside.add(i);
                }
            }
        }
        return inside;
    }

    private static boolean isCalledZone(Space space, Element element) {
        return element.items().contains("GFA")
                || Vocabulary.ELEMENTS.means("gross", space.label() + " " + element.text(4));
    }
}
