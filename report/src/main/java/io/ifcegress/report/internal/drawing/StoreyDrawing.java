package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan of one storey. */
public final class StoreyDrawing {
    private static final Set<String> CIRCULATION = Stream.of(SpaceUse.values())
            .filter(SpaceUse::isCirculation)
            .map(SpaceUse::key)
            .collect(Collectors.toUnmodifiableSet());
    private static final double SHORTEST_ARROWED_PIXELS = 45;
    private static final int LONGEST_TAG = 14;

    /** On a plan with more doors, their tags show once it is zoomed. */
    private static final int FEW_DOORS = 30;

    private final int storey;
    private final Plan.Floor floor;
    private final Frame frame;
    private final Results results;
    private final Words words;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    private StoreyDrawing(int storey, Frame frame, Results results, Words words) {
        this.storey = storey;
        floor = results.plan().storeys().get(storey);
        this.frame = frame;
        this.results = results;
        this.words = words;
        // Zones and other spaces that were set aside often cover the real rooms, so they go underneath.
        floor.spaces().stream()
                .sorted(Comparator.comparing((Plan.Room room) -> space(room).ignored() == null)
                        .thenComparing(room -> -space(room).area()))
                .forEach(this::drawRoom);
        floor.stairs().forEach(this::drawStair);
        marks.add(Mark.area(Pen.WALL, frame.at(floor.walls())));
        floor.routes().forEach(this::drawRoute);
        floor.passages().forEach(this::drawPassage);
        floor.doors().forEach(this::drawDoor);
        marks.removeIf(mark -> mark.lines().stream().allMatch(List::isEmpty));
    }

    /** Those that have something to show, lowest first. */
    public static List<StoreyDrawing> allOf(Results results, Frame frame, Words words) {
        List<Plan.Floor> floors = results.plan().storeys();
        return IntStream.range(0, floors.size())
                .filter(i -> !floors.get(i).spaces().isEmpty()
                        || !floors.get(i).doors().isEmpty())
                .mapToObj(i -> new StoreyDrawing(i, frame, results, words))
                .toList();
    }

    /** The storey that shows the most of the elements, and of equals the fullest. Empty if there is no storey. */
    public static Optional<StoreyDrawing> bestFor(Set<String> elements, List<StoreyDrawing> storeys) {
        return storeys.stream()
                .max(Comparator.comparingLong((StoreyDrawing each) -> each.countShown(elements))
                        .thenComparing(StoreyDrawing::people));
    }

    /** Its index in the plan. */
    public int storey() {
        return storey;
    }

    public String title() {
        return floor.name().isBlank() ? words.get("plan.unnamed") : floor.name();
    }

    private int people() {
        return floor.spaces().stream().mapToInt(room -> space(room).occupants()).sum();
    }

    public String caption() {
        // Meeting rooms may hold the people of the desks, who are then counted once in the building's total.
        boolean twice =
                results.spaces().stream().mapToInt(SpaceResult::occupants).sum()
                        > results.evacuation().people();
        return words.get(
                twice ? "plan.caption.full" : "plan.caption",
                words.fixed(floor.elevation(), 2),
                words.count("person", people()));
    }

    /** With no scale bar, which a page draws to suit its zoom. */
    public Drawing scene() {
        return new Drawing(title(), Frame.WIDTH, frame.height(), marks, labels);
    }

    /** For paper: with a scale bar and the y axis, and spaces in the colouring's bands if there is one. */
    public Drawing sheet(@Nullable Colouring colouring) {
        Map<String, Pen> bands = new HashMap<>();
        for (Plan.Room room : floor.spaces()) {
            if (colouring != null
                    && space(room).ignored() == null
                    && space(room).reachable()) {
                bands.put(Drawing.element("space", room.index()), colouring.pen(space(room)));
            }
        }
        List<Mark> all = new ArrayList<>(marks);
        all.replaceAll(mark -> mark.with(bands.getOrDefault(mark.element(), mark.pen())));
        all.addAll(bearings().marks());
        List<Label> legible = new ArrayList<>(labels);
        legible.addAll(bearings().labels());
        return new Drawing(title(), Frame.WIDTH, frame.height(), all, legible);
    }

    /** The scale bar, and the model's y axis. */
    public Drawing bearings() {
        List<Mark> all = new ArrayList<>();
        double y = frame.height() - 8;
        double end = 20 + frame.scaleBarM() * frame.pixelsPerM();
        var compass = new Pixel(Frame.WIDTH - 30, y - 16);
        Pixel letter = compass.plus(frame.north(), 22);
        all.add(Mark.line(Pen.RULER, 20, y - 5, 20, y, end, y, end, y - 5));
        all.add(Mark.line(Pen.RULER, List.of(compass.plus(frame.north(), -10), compass.plus(frame.north(), 6))));
        all.add(Mark.arrowhead(Pen.CLIMB_HEAD, compass.plus(frame.north(), 12), frame.north(), 8));
        List<Label> legible = new ArrayList<>();
        legible.add(Label.of(Label.Style.START, end + 8, y - 3, words.get("unit.metres", "" + frame.scaleBarM())));
        legible.add(Label.of(Label.Style.MIDDLE, letter.x(), letter.y(), "y"));
        return new Drawing(title(), Frame.WIDTH, frame.height(), all, legible);
    }

    private long countShown(Set<String> elements) {
        return marks.stream()
                .map(Mark::element)
                .distinct()
                .filter(elements::contains)
                .count();
    }

    /** With the elements picked out, and no words. */
    public Drawing pointingAt(Set<String> elements) {
        List<Mark> all = new ArrayList<>(marks);
        for (Mark mark : marks) {
            if (elements.contains(mark.element()) && mark.pen() != Pen.RING) {
                List<Pixel> line = mark.lines().get(0);
                all.add(
                        line.size() == 2
                                ? Mark.circle(Pen.CHOSEN, middle(line), radius(line) + 8)
                                : mark.with(Pen.CHOSEN));
            }
        }
        return new Drawing(title(), Frame.WIDTH, frame.height(), all, List.of());
    }

    private SpaceResult space(Plan.Room room) {
        return results.spaces().get(room.index());
    }

    private void drawRoom(Plan.Room room) {
        SpaceResult space = space(room);
        List<List<Pixel>> outline = frame.at(room.outline());
        marks.add(Mark.area(pen(space), outline).showing(Drawing.element("space", room.index())));
        if (space.ignored() != null) {
            return;
        }
        String name = space.longName().equals(space.name()) ? "" : space.longName();
        String people =
                space.occupants() > 0 ? words.count("person", space.occupants()).replace(' ', '\u00a0') : "";
        Label.within(
                        outline,
                        frame.at(room.label()),
                        List.of(
                                List.of(space.name(), name, people),
                                List.of(space.name(), name),
                                List.of(space.name()),
                                List.of(name)))
                .ifPresent(labels::add);
    }

    private static Pen pen(SpaceResult space) {
        if (space.ignored() != null) {
            return Pen.IGNORED;
        } else if (!space.reachable()) {
            return Pen.UNREACHABLE;
        }
        return space.derived() ? Pen.DERIVED : CIRCULATION.contains(space.use()) ? Pen.CIRCULATION : Pen.ROOM;
    }

    private void drawStair(Plan.Steps steps) {
        marks.add(Mark.area(Pen.STAIR, frame.at(steps.outline())).showing(Drawing.element("stair", steps.index())));
        List<Pixel> line = frame.at(steps.line());
        if (line.size() > 1) {
            Pixel head = line.get(line.size() - 1);
            marks.add(Mark.line(Pen.CLIMB, line));
            marks.add(Mark.arrowhead(
                    Pen.CLIMB_HEAD, head, line.get(line.size() - 2).towards(head), 6));
        }
    }

    private void drawRoute(Plan.Route route) {
        List<Pixel> line = frame.at(route.line());
        double width = Math.min(7, 0.8 + Math.sqrt(route.people()) / 3);
        marks.add(new Mark(Pen.ROUTE, List.of(line), "", width));
        for (int i = 1; i < line.size(); i++) {
            Pixel from = line.get(i - 1);
            double length = from.distanceTo(line.get(i));
            if (length > SHORTEST_ARROWED_PIXELS) {
                Pixel direction = from.towards(line.get(i));
                marks.add(
                        Mark.arrowhead(Pen.ROUTE_HEAD, from.plus(direction, length * 0.8), direction, 5 + 1.5 * width));
            }
        }
    }

    private void drawPassage(Plan.Gap gap) {
        List<Pixel> line = frame.at(List.of(gap.start(), gap.end()));
        marks.add(Mark.line(gap.exit() ? Pen.EXIT : Pen.PASSAGE, line));
        if (gap.exit()) {
            drawExitArrow(line, frame.at(gap.beyond()));
        }
    }

    private void drawDoor(Plan.Doorway doorway) {
        DoorResult door = results.doors().get(doorway.index());
        String element = Drawing.element("door", doorway.index());
        List<Pixel> line = frame.at(List.of(doorway.start(), doorway.end()));
        Pen pen = door.tooNarrow() ? Pen.NARROW : door.closed() ? Pen.CLOSED : door.exit() ? Pen.EXIT : Pen.DOOR;
        marks.add(Mark.line(pen, line).showing(element));
        if (door.exit() && !door.closed()) {
            drawExitArrow(line, frame.at(doorway.beyond()));
        }
        if (!tagOf(door).isEmpty()) {
            double size = floor.doors().size() > FEW_DOORS ? 5 : 7.5;
            Pixel across = line.get(0).towards(line.get(1)).across();
            labels.add(new Label(
                    Label.Style.TAG,
                    middle(line).plus(across, 3 + size / 2),
                    List.of(tagOf(door)),
                    size,
                    Math.abs(across.x()) > Math.abs(across.y())));
        }
        if (door.tooNarrow()) {
            marks.add(Mark.circle(Pen.RING, middle(line), radius(line)).showing(element));
            String shortfall = words.provided(door.clearWidth()) + " < " + words.required(door.requiredWidth());
            labels.add(beside(middle(line), radius(line) + 9, shortfall));
        }
    }

    /** Beside a door, where it hides the least of the labels so far. */
    private Label beside(Pixel door, double distance, String text) {
        return Stream.of(0.0, -0.8, 0.8)
                .flatMap(aside -> Stream.of(new Pixel(aside, -1), new Pixel(aside, 1)))
                .map(direction ->
                        new Label(Label.Style.SHORTFALL, door.plus(direction, distance), List.of(text), 11, false))
                .min(Comparator.comparingDouble(
                        label -> labels.stream().mapToDouble(label::covers).sum()))
                .orElseThrow();
    }

    private void drawExitArrow(List<Pixel> threshold, Pixel outside) {
        Pixel middle = middle(threshold);
        Pixel normal = threshold.get(0).towards(threshold.get(1)).across();
        boolean facesOut = middle.plus(normal, 1).distanceTo(outside)
                < middle.plus(normal, -1).distanceTo(outside);
        Pixel outwards = new Pixel(0, 0).plus(normal, facesOut ? 1 : -1);
        marks.add(Mark.arrowhead(Pen.EXIT_HEAD, middle.plus(outwards, 22), outwards, 15));
    }

    private static double radius(List<Pixel> threshold) {
        return Math.max(9, threshold.get(0).distanceTo(middle(threshold)) + 5);
    }

    private static Pixel middle(List<Pixel> line) {
        Pixel start = line.get(0);
        return start.plus(start.towards(line.get(1)), start.distanceTo(line.get(1)) / 2);
    }

    /** What a plan has room for. A longer name is that of a type, which the drawings do not show. */
    public static String tagOf(DoorResult door) {
        return door.label().length() <= LONGEST_TAG ? door.label() : "";
    }
}
