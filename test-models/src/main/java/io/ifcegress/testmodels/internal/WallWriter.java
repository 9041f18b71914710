package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;
import static io.ifcegress.testmodels.internal.Step.list;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a storey's walls, with their openings, doors and windows. */
final class WallWriter {
    private static final double HALF_LEAF_M = 0.025;

    private final Products products;
    private final Shapes shapes;
    private final String storeyPlacement;
    private final Layout layout;
    private final double halfWallM;
    private final Map<Edge, String> walls = new LinkedHashMap<>();

    WallWriter(Products products, String storeyPlacement, Layout layout, double wallM) {
        this.products = products;
        this.storeyPlacement = storeyPlacement;
        this.layout = layout;
        shapes = products.shapes;
        halfWallM = wallM / 2;
    }

    /** Returns the elements that the storey contains. */
    List<String> write(Storey storey) {
        layout.walls().forEach(this::writeWall);
        List<String> contents = new ArrayList<>(walls.values());
        storey.openings.forEach(this::writeOpening);
        storey.doors.forEach(door -> contents.add(writeDoor(door)));
        storey.windows.forEach(window -> contents.add(writeWindow(window)));
        return contents;
    }

    private void writeWall(Layout.Wall wall) {
        Edge line = wall.line();
        double from = -layout.overrunM(line, line.start());
        double to = line.length() + layout.overrunM(line, line.end());
        String body = products.body(shapes.box(from, -halfWallM, 0, to, halfWallM, wall.heightM()));
        String placement = shapes.placement(storeyPlacement, line.start(), 0, line.direction());
        walls.put(line, products.add("IFCWALL", "Wall", placement, body, products.tail("IFCWALL", "STANDARD")));
    }

    private String writeOpening(Hole hole) {
        String wall = walls.entrySet().stream()
                .filter(each ->
                        each.getKey().holds(hole.centre()) && each.getKey().holds(hole.jamb()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("No wall has room for the opening at " + hole.centre()));
        String tail = products.tail("IFCOPENINGELEMENT", "OPENING");
        String opening = products.add("IFCOPENINGELEMENT", "Opening", placement(hole), panel(hole, halfWallM), tail);
        products.relate("IFCRELVOIDSELEMENT", wall, opening);
        return opening;
    }

    /** By IFC's convention a door swings towards the positive y of its own placement. */
    private String writeDoor(Door door) {
        String operation = "." + door.operation + ".";
        boolean old = products.schema == Schema.IFC2X3;
        String words = door.userDefinedOperation.isEmpty() ? UNSET : Step.text(door.userDefinedOperation);
        String kind = "." + door.predefinedType + ".," + operation;
        String tail = size(door.declaredHeightM, door.declaredWidthM) + (old ? "" : "," + kind + "," + words);
        String body = door.hasBody ? panel(door.hole, HALF_LEAF_M) : UNSET;
        String written = products.add("IFCDOOR", door, placement(door.hole), body, tail);
        List<String> sets = DoorSets.write(door, products);
        if (old || !sets.isEmpty()) {
            String common = "$," + (sets.isEmpty() ? UNSET : list(sets)) + ",$,$";
            String type = old
                    ? products.rooted("IFCDOORSTYLE", door.name, common, operation, ".NOTDEFINED.,.F.,.F.")
                    : products.rooted("IFCDOORTYPE", door.name, common, UNSET, kind, ".F.", words);
            products.relate("IFCRELDEFINESBYTYPE", list(written), type);
        }
        if (door.hasOpening) {
            products.relate("IFCRELFILLSELEMENT", writeOpening(door.hole), written);
        }
        return written;
    }

    private String writeWindow(Hole hole) {
        String tail = size(hole.heightM(), hole.widthM()) + (products.schema == Schema.IFC2X3 ? "" : ",.WINDOW.,$,$");
        String window = products.add("IFCWINDOW", "Window", placement(hole), panel(hole, HALF_LEAF_M), tail);
        products.relate("IFCRELFILLSELEMENT", writeOpening(hole), window);
        return window;
    }

    private String size(@Nullable Double heightM, @Nullable Double widthM) {
        return "$," + (heightM == null ? UNSET : shapes.length(heightM)) + ","
                + (widthM == null ? UNSET : shapes.length(widthM));
    }

    private String placement(Hole hole) {
        return shapes.placement(storeyPlacement, hole.jamb(), hole.sillM(), hole.along());
    }

    private String panel(Hole hole, double halfDepthM) {
        return products.body(shapes.box(0, -halfDepthM, 0, hole.widthM(), halfDepthM, hole.heightM()));
    }
}
