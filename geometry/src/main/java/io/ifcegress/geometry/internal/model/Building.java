package io.ifcegress.geometry.internal.model;

import io.ifcegress.core.internal.findings.Finding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the engines know of a building: floors to stand on, and the links between them.
 *
 * <p>Lengths are metres. Plan coordinates are the model's world coordinates less {@code origin}, which keeps them
 * small; heights are the model's own. Spaces and storeys are referred to by their index in these lists.
 *
 * @param schema IFC2X3, IFC4 or IFC4X3
 * @param storeys lowest first, never empty
 * @param spaces every IfcSpace, used or not, then the floors found from walls and slabs
 * @param doors every IfcDoor, used or not
 * @param useHint the building's occupancy type as the model words it, or empty
 * @param sprinklered whether the model gives the whole building automatic sprinklers; null if it does not say
 */
public record Building(
        String name,
        String schema,
        Coordinate origin,
        List<Storey> storeys,
        List<Space> spaces,
        List<Door> doors,
        List<Passage> passages,
        List<Stair> stairs,
        String useHint,
        @Nullable Boolean sprinklered,
        List<Finding> findings,
        Clues clues) {

    public Building {
        storeys = List.copyOf(storeys);
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        passages = List.copyOf(passages);
        stairs = List.copyOf(stairs);
        findings = List.copyOf(findings);
    }

    /** One of which the model tells nothing but its plan. */
    public Building(
            String name,
            String schema,
            Coordinate origin,
            List<Storey> storeys,
            List<Space> spaces,
            List<Door> doors,
            List<Passage> passages,
            List<Stair> stairs,
            String useHint,
            @Nullable Boolean sprinklered,
            List<Finding> findings) {
        this(
                name,
                schema,
                origin,
                storeys,
                spaces,
                doors,
                passages,
                stairs,
                useHint,
                sprinklered,
                findings,
                Clues.NONE);
    }

    public Building withSpaces(List<Space> changed) {
        return new Building(
                name, schema, origin, storeys, changed, doors, passages, stairs, useHint, sprinklered, findings, clues);
    }

    public Building withDoors(List<Door> changed) {
        return new Building(
                name,
                schema,
                origin,
                storeys,
                spaces,
                changed,
                passages,
                stairs,
                useHint,
                sprinklered,
                findings,
                clues);
    }

    public Building withStairs(List<Stair> changed) {
        return new Building(
                name, schema, origin, storeys, spaces, doors, passages, changed, useHint, sprinklered, findings, clues);
    }

    /** The links that people can use: not closed, and with a used space or the outside at either end. */
    public List<Link> openLinks() {
        List<Link> links = new ArrayList<>();
        doors.stream().filter(door -> !door.closed()).forEach(links::add);
        links.addAll(passages);
        links.addAll(stairs);
        links.removeIf(link -> !isOpen(link.from())
                || !isOpen(link.to())
                || link.from().space() == link.to().space());
        return links;
    }

    /** The open links that have a floor to stand on at either end. */
    public List<Link> walkableLinks() {
        List<Link> links = openLinks();
        links.removeIf(link -> !hasFloor(link.from()) || !hasFloor(link.to()));
        return links;
    }

    /** The spaces from which open links lead outside. */
    public BitSet reachableSpaces() {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (Link link : openLinks()) {
            neighbours
                    .computeIfAbsent(link.from().space(), key -> new ArrayList<>())
                    .add(link.to().space());
            neighbours
                    .computeIfAbsent(link.to().space(), key -> new ArrayList<>())
                    .add(link.from().space());
        }
        return Flood.fromOutside(at -> neighbours.getOrDefault(at, List.of()), space -> true);
    }

    private boolean hasFloor(Side side) {
        return side.isOutside() || !spaces.get(side.space()).walkable().isEmpty();
    }

    private boolean isOpen(Side side) {
        return side.isOutside() || (side.isSpace() && spaces.get(side.space()).isUsed());
    }

    public Building withPassages(List<Passage> changed) {
        return new Building(
                name, schema, origin, storeys, spaces, doors, changed, stairs, useHint, sprinklered, findings, clues);
    }
}
