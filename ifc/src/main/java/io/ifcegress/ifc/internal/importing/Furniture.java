package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Puts fixed seats into halls, and fixed furniture and equipment into the ways that they narrow. */
final class Furniture {
    /** Rows of seats are looked for only in these. Chairs elsewhere are loose. */
    private static final Set<SpaceUse> HALLS = Set.of(SpaceUse.ASSEMBLY, SpaceUse.SPORTS, SpaceUse.UNKNOWN);

    /** What stands nearer to a door would cut the door off, and is more likely drawn wrongly. */
    private static final double DOOR_CLEAR_M = 0.8;

    /** An item is placed by its corner, which lies within this of the room. */
    private static final double PLACE_REACH_M = 1;

    private static final double JOINED_SHARE = 0.95;

    private final Map<String, List<Element>> byMeaning = new HashMap<>();
    private final Levels levels;
    private final Findings findings;

    Furniture(Products products, Levels levels, Findings findings) {
        this.levels = levels;
        this.findings = findings;
        for (Element item : products.all(Kind.FURNITURE, Kind.APPLIANCE, Kind.PROXY)) {
            List<String> meanings =
                    Vocabulary.ELEMENTS.meanings(item.name().replaceFirst(":\\d+$", "") + " " + item.typeName());
            String meaning = meanings.contains("seat") || item.items().contains("CHAIR")
                    ? "seat"
                    : meanings.contains("fixed-furniture") ? "fixed" : "";
            if (!meaning.isEmpty()) {
                byMeaning.computeIfAbsent(meaning, key -> new ArrayList<>()).add(item);
            }
        }
    }

    Space fitted(Space room) {
        if (!room.isUsed() || room.outdoor() || room.walkable().isEmpty()) {
            return room;
        }
        if (HALLS.contains(room.use()) || room.interior().isRaked()) {
            List<Geometry> seats = standingIn(room, "seat");
            return seats.isEmpty() ? room : Seating.fitted(room, seats, findings);
        }
        return room.use() == SpaceUse.CORRIDOR || room.use() == SpaceUse.LOBBY ? narrowed(room) : room;
    }

    private Space narrowed(Space way) {
        List<Geometry> obstacles = standingIn(way, "fixed").stream()
                .filter(item -> levels
                        .nearest(way.floorZ())
                        .doorsNear(way.footprint().getEnvelopeInternal())
                        .stream()
                        .allMatch(door -> Areas.distanceM(item, door.threshold().midPoint()) > DOOR_CLEAR_M))
                .toList();
        if (obstacles.isEmpty()) {
            return way;
        }
        Geometry floor = Areas.tidied(Areas.widerThan(Areas.minus(way.walkable(), obstacles), WalkableFloors.SLIT_M));
        if (Areas.largest(floor).getArea() > JOINED_SHARE * floor.getArea()) {
            return way.withWalkable(Areas.largest(floor));
        }
        findings.add(Severity.WARNING, "way-furnished", List.of(way.guid()), way.label());
        return way;
    }

    /** Furniture is heavy to read, so only what is placed near the room is. Some exporters place all at the origin. */
    private List<Geometry> standingIn(Space room, String meaning) {
        var reach = new Envelope(room.footprint().getEnvelopeInternal());
        reach.expandBy(PLACE_REACH_M);
        List<Geometry> outlines = new ArrayList<>();
        for (Element item : byMeaning.getOrDefault(meaning, List.of())) {
            Element container = item.within(Kind.SPACE);
            Transform place = item.placement();
            Element storey = item.within(Kind.STOREY);
            Transform ofStorey = storey == null ? null : storey.placement();
            boolean near = container != null
                    ? container.guid().equals(room.guid())
                    : place == null
                            || reach.contains(place.origin().inPlan())
                            || (ofStorey != null
                                    && place.origin()
                                            .inPlan()
                                            .equals2D(ofStorey.origin().inPlan()));
            Body body = near ? item.bodyIfReadable() : Body.NONE;
            if (!body.isEmpty()
                    && Areas.holds(room.footprint(), body.extent().plan().centre())) {
                double floorZ = room.floorZAt(body.extent().plan().centre());
                if (body.extent().bottomZ() < floorZ + Walls.HEAD_M
                        && body.extent().topZ() > floorZ + Walls.KNEE_M) {
                    outlines.add(body.hull());
                }
            }
        }
        outlines.removeIf(Geometry::isEmpty);
        return outlines;
    }
}
