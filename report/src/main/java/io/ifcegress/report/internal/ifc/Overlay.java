package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.ifc.internal.entities.MarkUpTag;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepText;
import io.ifcegress.ifc.internal.step.UnreadableException;
import io.ifcegress.report.internal.drawing.Colouring;
import io.ifcegress.report.internal.drawing.Pen;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What a viewer shows of the results: spaces in the colours of their risk, failing doors, routes, and derived rooms. */
final class Overlay {
    private static final double TILE_M = 0.02;
    private static final double ROUTE_ABOVE_M = 0.1;
    private static final double MARKER_HEIGHT_M = 2.3;
    private static final double MARKER_REACH_M = 0.3;
    private static final double TRANSPARENCY = 0.5;
    private static final int REPRESENTATION = 6;

    private final Appendix out;
    private final Results results;
    private final Words words;
    private final Shapes shapes;
    private final Optional<Colouring> colouring;
    private final Map<String, List<Entity>> spaces;
    private final Set<Integer> styled = new HashSet<>();
    private final Map<Integer, Long> usesOfItem;
    private final List<String> annotations = new ArrayList<>();
    private final List<String> newSpaces = new ArrayList<>();

    Overlay(Appendix out, Entity context, Results results, Words words) {
        this.out = out;
        this.results = results;
        this.words = words;
        shapes = new Shapes(out, results.plan().origin(), context);
        colouring = Colouring.byRisk(results);
        List<Entity> all = out.all("IFCSPACE");
        spaces = all.stream().collect(Collectors.groupingBy(Appendix::guidOf));
        usesOfItem = all.stream()
                .flatMap(space -> body(space).stream())
                .collect(Collectors.groupingBy(Entity::id, Collectors.counting()));
        for (Entity style : colouring.isEmpty() ? List.<Entity>of() : out.all("IFCSTYLEDITEM")) {
            try {
                styled.addAll(style.ids(0));
            } catch (UnreadableException stylesNothing) {
                // No reader can tell what it was meant for.
            }
        }
    }

    /** Only the main file gets what belongs to the building as a whole. The consumer is told of each new space. */
    void draw(boolean main, BiConsumer<SpaceResult, String> added) {
        List<Entity> containers = out.all("IFCBUILDINGSTOREY", "IFCBUILDING");
        for (Plan.Floor floor : results.plan().storeys()) {
            Entity container = containers.stream()
                    .filter(each -> Appendix.guidOf(each).equals(floor.guid()))
                    .findFirst()
                    .orElse(containers.stream()
                            .filter(each -> each.is("IFCBUILDING"))
                            .findFirst()
                            .orElse(null));
            for (Plan.Room room : floor.spaces()) {
                SpaceResult space = results.spaces().get(room.index());
                if (space.ignored() != null || Shapes.parts(room.outline()).isEmpty()) {
                    continue;
                }
                if (spaces.containsKey(space.guid())) {
                    colour(space, room, spaces.get(space.guid()));
                } else if (main && space.derived()) {
                    added.accept(space, addSpace(space, room));
                }
            }
            if (main) {
                floor.doors().forEach(this::markIfNarrow);
                drawRoutes(floor);
            }
            if (container != null) {
                relate(container, floor);
            }
        }
    }

    /** An item can have only one style, so a space that has its own, or shares its shape, gets a tile on its floor. */
    private void colour(SpaceResult space, Plan.Room room, List<Entity> namesakes) {
        if (space.risk() == null) {
            return;
        }
        List<Entity> items = namesakes.size() == 1 ? body(namesakes.get(0)) : List.of();
        boolean free = !items.isEmpty()
                && items.stream()
                        .allMatch(item -> !item.is("IFCMAPPEDITEM")
                                && !styled.contains(item.id())
                                && usesOfItem.getOrDefault(item.id(), 0L) == 1);
        if (free) {
            items.forEach(item -> shapes.paint(Appendix.ref(item), pen(space), TRANSPARENCY));
        } else {
            annotate(
                    "risk/" + space.guid(),
                    words.get("mark-up.risk", space.label(), words.scientific(space.risk())),
                    shapes.prism(room.outline(), room.z(), TILE_M, pen(space), 0));
        }
    }

    private String addSpace(SpaceResult space, Plan.Room room) {
        String added = out.addRoot(
                "IFCSPACE",
                space.guid(),
                label(space.name()),
                StepText.quote(words.get("legend.derived")),
                Shapes.TAG,
                shapes.prism(room.outline(), room.z(), Math.max(TILE_M, room.height()), pen(space), TRANSPARENCY),
                label(space.longName()),
                ".ELEMENT.,.INTERNAL.,$");
        newSpaces.add(added);
        return added;
    }

    private void markIfNarrow(Plan.Doorway doorway) {
        DoorResult door = results.doors().get(doorway.index());
        Plan.Point from = doorway.start();
        Plan.Point to = doorway.end();
        double widthM = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (door.tooNarrow() && widthM > 0) {
            double dx = (to.y() - from.y()) / widthM * MARKER_REACH_M;
            double dy = (from.x() - to.x()) / widthM * MARKER_REACH_M;
            var first = new Plan.Point(from.x() + dx, from.y() + dy);
            var box = new Plan.Shape(List.of(List.of(
                    first,
                    new Plan.Point(to.x() + dx, to.y() + dy),
                    new Plan.Point(to.x() - dx, to.y() - dy),
                    new Plan.Point(from.x() - dx, from.y() - dy),
                    first)));
            annotate(
                    "narrow/" + door.guid(),
                    words.get(
                            "mark-up.narrow",
                            door.label(),
                            words.provided(door.clearWidth()),
                            words.required(door.requiredWidth())),
                    shapes.prism(box, doorway.z(), MARKER_HEIGHT_M, Pen.NARROW, TRANSPARENCY / 2));
        }
    }

    private void drawRoutes(Plan.Floor floor) {
        List<Plan.Route> routes = floor.routes().stream()
                .filter(route -> Set.copyOf(route.line()).size() > 1)
                .toList();
        if (!routes.isEmpty()) {
            annotate(
                    "routes/" + floor.guid(),
                    words.get("mark-up.routes", floor.name()),
                    shapes.lines(routes, ROUTE_ABOVE_M));
        }
    }

    private void annotate(String seed, String name, String shape) {
        String type = out.model.schema().equals("IFC4X3") ? ",.USERDEFINED." : "";
        annotations.add(out.addRoot("IFCANNOTATION", out.newGuid(seed), label(name), "$", Shapes.TAG, shape + type));
    }

    private void relate(Entity container, Plan.Floor floor) {
        String seed = MarkUpTag.TEXT + "/" + floor.guid();
        if (!annotations.isEmpty()) {
            out.addRoot(
                    "IFCRELCONTAINEDINSPATIALSTRUCTURE",
                    out.newGuid(seed + "/holds"),
                    Shapes.TAG,
                    "$",
                    Appendix.list(annotations),
                    Appendix.ref(container));
        }
        if (!newSpaces.isEmpty()) {
            out.addRoot(
                    "IFCRELAGGREGATES",
                    out.newGuid(seed + "/spaces"),
                    Shapes.TAG,
                    "$",
                    Appendix.ref(container),
                    Appendix.list(newSpaces));
        }
        annotations.clear();
        newSpaces.clear();
    }

    private Pen pen(SpaceResult space) {
        return colouring.map(bands -> bands.pen(space)).orElse(Pen.NO_BAND);
    }

    /** An IfcLabel has at most 255 characters. */
    private static String label(String text) {
        return StepText.quote(
                text.codePoints().limit(255).mapToObj(Character::toString).collect(Collectors.joining()));
    }

    private static List<Entity> body(Entity space) {
        try {
            Entity shape = space.findRef(REPRESENTATION);
            return shape == null
                    ? List.of()
                    : shape.refs(2).stream()
                            .filter(each -> each.text(1).equals("Body"))
                            .flatMap(each -> each.refs(3).stream())
                            .toList();
        } catch (UnreadableException alreadyAFinding) {
            return List.of();
        }
    }
}
