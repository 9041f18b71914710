package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Reads the numbers of people that are given for several rooms together, and finds those rooms. */
final class Totals {
    /** A zone's shape may start at the structural slab, below the floors of its rooms, or just above them. */
    private static final double FLOOR_TOLERANCE_M = 0.5;

    /** A rounded area must not add a person. */
    private static final double SPARE_PERSONS = 0.01;

    private final List<Space> spaces;
    private final List<Element> elements;
    private final Map<String, List<Integer>> byGuid = new HashMap<>();
    private final Products products;
    private final Storeys storeys;

    private Totals(List<Space> spaces, Products products, Storeys storeys) {
        this.spaces = spaces;
        this.elements = products.all(Kind.SPACE);
        this.products = products;
        this.storeys = storeys;
        for (int i = 0; i < elements.size(); i++) {
            byGuid.computeIfAbsent(elements.get(i).guid(), guid -> new ArrayList<>())
                    .add(i);
        }
    }

    /** The spaces start with the model's own, in its order. The floors that were found from the walls follow. */
    static List<Space> attached(List<Space> spaces, Products products, Storeys storeys, Findings findings) {
        var totals = new Totals(spaces, products, storeys);
        List<Space> attached = new ArrayList<>(spaces);
        for (Element group : totals.groups()) {
            var stated = new StatedOccupancy(group, findings);
            Space.Occupancy given = stated.standard();
            int atLeast = stated.atLeast();
            if (!given.isGiven() && atLeast == 0) {
                continue;
            }
            Set<Integer> rooms = findings.guarded(group, () -> totals.roomsOf(group), Set.of());
            if (rooms.isEmpty()) {
                findings.add(Severity.WARNING, "occupancy-unplaced", group);
                continue;
            }
            boolean mayLower = given.isGiven() && group.kind() != Kind.STOREY && group.kind() != Kind.BUILDING;
            int people = Math.max(atLeast, given.isGiven() ? totals.people(given, rooms) : 0);
            var total = new Space.Total(group.guid(), group.label(), people, mayLower);
            rooms.forEach(room -> attached.set(room, with(attached.get(room), total)));
        }
        for (int i = 0; i < totals.elements.size(); i++) {
            Space room = attached.get(i);
            int atLeast = room.isUsed() ? new StatedOccupancy(totals.elements.get(i), findings).atLeast() : 0;
            if (atLeast > 0) {
                attached.set(i, with(room, new Space.Total(room.guid(), room.label(), atLeast, false)));
            }
            StatedOccupancy.noteIfSparse(room, findings);
        }
        return attached;
    }

    /** A space that was set aside as a zone, or has no shape, still speaks for the rooms in it. */
    private List<Element> groups() {
        List<Element> groups = products.all(Kind.ZONE, Kind.SPATIAL_ZONE, Kind.STOREY, Kind.BUILDING);
        for (int i = 0; i < elements.size(); i++) {
            Message reason = spaces.get(i).ignored();
            if (reason != null
                    && !Floors.hasFloor(spaces.get(i))
                    && !reason.key().endsWith(".duplicate")) {
                groups.add(elements.get(i));
            }
        }
        return groups;
    }

    private int people(Space.Occupancy given, Set<Integer> rooms) {
        Integer people = given.people();
        double areaM2 = rooms.stream().mapToDouble(i -> spaces.get(i).areaM2()).sum();
        return people != null
                ? people
                : (int) Math.ceil(areaM2 / Objects.requireNonNull(given.areaPerPersonM2()) - SPARE_PERSONS);
    }

    private Set<Integer> roomsOf(Element group) {
        Set<Integer> rooms = new LinkedHashSet<>();
        Set<Element> seen = new HashSet<>(List.of(group));
        Deque<Element> front = new ArrayDeque<>(seen);
        while (!front.isEmpty()) {
            Element next = front.remove();
            List<Integer> own = byGuid.getOrDefault(next.guid(), List.of());
            if (own.stream().anyMatch(i -> Floors.hasFloor(spaces.get(i)))) {
                rooms.addAll(own);
            } else {
                rooms.addAll(placedIn(next));
            }
            if (next.kind() != Kind.STOREY && next.kind() != Kind.BUILDING) {
                Stream.concat(next.members().stream(), next.parts().stream())
                        .filter(seen::add)
                        .forEach(front::add);
            }
        }
        rooms.removeIf(i -> !spaces.get(i).isUsed());
        return rooms;
    }

    private List<Integer> placedIn(Element place) {
        IntStream all = IntStream.range(0, spaces.size());
        boolean listsRooms = place.members().stream().anyMatch(member -> member.kind() == Kind.SPACE);
        IntStream inside = switch (place.kind()) {
            case BUILDING -> all.filter(i -> products.all(Kind.BUILDING).size() == 1 || isUnder(i, place));
            case STOREY ->
                all.filter(i -> isUnder(i, place)
                        || storeys.all().get(spaces.get(i).storey()).guid().equals(place.guid()));
            case SPACE, SPATIAL_ZONE -> listsRooms || place.body().isEmpty() ? IntStream.empty() : within(place.body());
            default -> IntStream.empty();
        };
        return inside.boxed().toList();
    }

    private boolean isUnder(int space, Element place) {
        Element outer = space < elements.size() ? elements.get(space).within(place.kind()) : null;
        return outer != null && outer.guid().equals(place.guid());
    }

    private IntStream within(Body zone) {
        Geometry outline = zone.footprint();
        return IntStream.range(0, spaces.size())
                .filter(i -> spaces.get(i).isUsed()
                        && zone.extent().spans(spaces.get(i).floorZ() + FLOOR_TOLERANCE_M)
                        && Areas.common(outline, spaces.get(i).footprint()).getArea()
                                > spaces.get(i).areaM2() / 2);
    }

    private static Space with(Space space, Space.Total total) {
        Space.Occupancy own = space.occupancy();
        List<Space.Total> totals = new ArrayList<>(own.totals());
        totals.add(total);
        return space.withOccupancy(new Space.Occupancy(own.people(), own.areaPerPersonM2(), totals));
    }
}
