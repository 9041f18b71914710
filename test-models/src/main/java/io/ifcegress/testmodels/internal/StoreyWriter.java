package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;
import static io.ifcegress.testmodels.internal.Step.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes one storey with all that stands on it. */
final class StoreyWriter {
    private final TestBuilding building;
    private final Storey storey;
    private final Products products;
    private final Shapes shapes;
    private final Layout layout;
    private final String placement;
    private final List<String> spaces = new ArrayList<>();
    private final List<String> contents = new ArrayList<>();

    StoreyWriter(TestBuilding building, Storey storey, Products products, String buildingPlacement) {
        this.building = building;
        this.storey = storey;
        this.products = products;
        shapes = products.shapes;
        layout = new Layout(storey, building.wallM);
        placement = shapes.placement(buildingPlacement, Point.ORIGIN, storey.elevationM, Point.EAST);
    }

    String write() {
        String written = products.add(
                "IFCBUILDINGSTOREY", storey, placement, UNSET, "$,.ELEMENT.," + shapes.length(storey.elevationM));
        storey.rooms.stream()
                .filter(room -> building.hasSpaces && room.hasSpace)
                .forEach(this::writeSpace);
        contents.addAll(new WallWriter(products, placement, layout, building.wallM).write(storey));
        writeFloor();
        writeRoofs();
        for (Stair stair : storey.stairs) {
            contents.add(new StairWriter(stair, storey).write(products, placement));
        }
        writeElements();
        products.aggregate(written, spaces);
        if (!contents.isEmpty()) {
            products.relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", list(contents), written);
        }
        return written;
    }

    private void writeSpace(Room room) {
        Ring outline = building.spacesToWallCentres ? room.outline : layout.inside(room);
        String body = products.body(shapes.prism(outline, List.of(), 0, room.heightM()));
        spaces.add(products.add("IFCSPACE", room, here(), body, products.spaceTail(room.longName, "")));
    }

    private void writeFloor() {
        List<Ring> wells = new ArrayList<>(storey.wells);
        storey.below()
                .ifPresent(lower -> lower.stairs.stream()
                        .filter(stair -> stair.toM == null)
                        .forEach(stair -> wells.add(new StairWriter(stair, lower).footprint())));
        writeSlabs(storey.rooms, "FLOOR", 0, wells);
    }

    private void writeRoofs() {
        List<Room> upstairs = storey.above().map(upper -> upper.rooms).orElse(List.of());
        storey.rooms.stream()
                .filter(room -> upstairs.stream().noneMatch(upper -> upper.outline.contains(room.outline.innerPoint())))
                .collect(Collectors.groupingBy(Room::heightM, TreeMap::new, Collectors.toList()))
                .forEach((heightM, rooms) -> writeSlabs(rooms, "ROOF", heightM + Storey.SLAB_M, List.of()));
    }

    private void writeSlabs(List<Room> rooms, String kind, double topM, List<Ring> wells) {
        List<Ring> rings = layout.around(rooms);
        for (Ring outline : rings.stream().filter(Ring::isAnticlockwise).toList()) {
            List<Ring> courtyards = rings.stream()
                    .filter(ring -> !ring.isAnticlockwise() && outline.contains(ring.innerPoint()))
                    .toList();
            String body = products.body(shapes.prism(outline, courtyards, topM - Storey.SLAB_M, topM));
            String slab = products.add("IFCSLAB", "Slab", here(), body, products.tail("IFCSLAB", kind));
            contents.add(slab);
            wells.stream().filter(well -> outline.contains(well.innerPoint())).forEach(well -> {
                String cut = products.body(shapes.prism(well, List.of(), topM - Storey.SLAB_M, topM));
                String tail = products.tail("IFCOPENINGELEMENT", "OPENING");
                products.relate(
                        "IFCRELVOIDSELEMENT", slab, products.add("IFCOPENINGELEMENT", "Well", here(), cut, tail));
            });
        }
    }

    private void writeElements() {
        Map<Element, String> written = new HashMap<>();
        Map<String, List<String>> parts = new LinkedHashMap<>();
        for (Element element : storey.elements) {
            String product = writeElement(element);
            written.put(element, product);
            if (element.filled != null) {
                products.relate("IFCRELFILLSELEMENT", Objects.requireNonNull(written.get(element.filled)), product);
            }
            if (element.voided != null) {
                products.relate("IFCRELVOIDSELEMENT", Objects.requireNonNull(written.get(element.voided)), product);
            } else if (element.whole != null) {
                parts.computeIfAbsent(Objects.requireNonNull(written.get(element.whole)), whole -> new ArrayList<>())
                        .add(product);
            } else {
                (element.type.equals("IFCSPACE") ? spaces : contents).add(product);
            }
        }
        parts.forEach(products::aggregate);
    }

    private String writeElement(Element element) {
        List<String> items = new ArrayList<>();
        element.solids.forEach(solid -> items.add(solid.apply(shapes)));
        if (!element.records.isEmpty()) {
            items.addAll(products.step.addRenumbered(element.records, products.context));
        }
        String shape = items.isEmpty() ? UNSET : products.shape(element.identifier, element.representationType, items);
        String tail = element.type.equals("IFCSPACE")
                ? products.spaceTail(element.longName, element.predefinedType)
                : products.tail(element.type, element.predefinedType);
        return products.add(element.type, element, here(), shape, Objects.requireNonNullElse(element.attributes, tail));
    }

    private String here() {
        return shapes.placement(placement, Point.ORIGIN, 0, Point.EAST);
    }
}
