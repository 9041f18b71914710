package io.ifcegress.report.internal.html;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.report.internal.html.Frame.Pixel;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The plan of one storey, as marks and labels in the order in which they are painted. */
public final class StoreyDrawing {
    private static final Set<String> CIRCULATION = Set.of("corridor", "lobby", "stair");
    private static final double SHORTEST_ARROWED_PIXELS = 45;

    /**
     * A shape.
     *
     * @param style its CSS classes
     * @param tip shown on hover; may be empty
     * @param strokeWidth 0 leaves it to the style
     */
    public record Mark(String style, String path, String tip, double strokeWidth) {}

    private final Plan.Floor floor;
    private final Frame frame;
    private final Results results;
    private final Words words;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    StoreyDrawing(Plan.Floor floor, Frame frame, Results results, Words words) {
        this.floor = floor;
        this.frame = frame;
        this.results = results;
        this.words = words;
        // Zones and other spaces that were set aside often cover the real rooms, so they go underneath.
        floor.spaces().stream()
                .sorted(Comparator.comparing((Plan.Room room) -> space(room).ignored() == null)
                        .thenComparing(room -> -space(room).area()))
                .forEach(this::drawRoom);
        floor.stairs().forEach(this::drawStair);
        add("wall", Svg.area(frame.at(floor.walls())), "");
        floor.routes().forEach(this::drawRoute);
        floor.passages().forEach(this::drawPassage);
        floor.doors().forEach(this::drawDoor);
    }

    public String title() {
        return floor.name().isBlank() ? words.get("plan.unnamed") : floor.name();
    }

    public String caption() {
        int people = floor.spaces().stream()
                .mapToInt(room -> space(room).occupants())
                .sum();
        return words.get("plan.caption", words.fixed(floor.elevation(), 2), words.count("person", people));
    }

    public Frame frame() {
        return frame;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Label> labels() {
        return labels;
    }

    private SpaceResult space(Plan.Room room) {
        return results.spaces().get(room.index());
    }

    private void drawRoom(Plan.Room room) {
        SpaceResult space = space(room);
        List<List<Pixel>> outline = frame.at(room.outline());
        if (space.ignored() != null) {
            add("ignored", Svg.area(outline), space.label() + "\n" + space.ignored());
            return;
        }
        String style = !space.reachable() ? "unreachable" : CIRCULATION.contains(space.use()) ? "circulation" : "room";
        add(
                space.derived() ? style + " derived" : style,
                Svg.area(outline),
                words.get(
                        "plan.tip.space",
                        space.label(),
                        space.use(),
                        words.fixed(space.area(), 1),
                        words.count("person", space.occupants()),
                        words.seconds(space.egressTime()),
                        words.scientific(space.risk()),
                        space.guid()));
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

    private void drawStair(Plan.Steps steps) {
        StairResult stair = results.stairs().get(steps.index());
        String tip = words.get(
                "plan.tip.stair",
                stair.name(),
                words.fixed(stair.width(), 2),
                words.fixed(stair.fromZ(), 2),
                words.fixed(stair.toZ(), 2),
                words.count("person", stair.people()),
                stair.guid());
        add("stair", Svg.area(frame.at(steps.outline())), tip);
        List<Pixel> line = frame.at(steps.line());
        if (line.size() > 1) {
            Pixel head = line.get(line.size() - 1);
            add("climb", Svg.line(line), "");
            add("climb-head", Svg.arrowhead(head, line.get(line.size() - 2).towards(head), 6), "");
        }
    }

    private void drawRoute(Plan.Route route) {
        List<Pixel> line = frame.at(route.line());
        double width = Math.min(7, 0.8 + Math.sqrt(route.people()) / 3);
        marks.add(new Mark("route", Svg.line(line), words.count("person", route.people()), width));
        for (int i = 1; i < line.size(); i++) {
            Pixel from = line.get(i - 1);
            double length = from.distanceTo(line.get(i));
            if (length > SHORTEST_ARROWED_PIXELS) {
                Pixel direction = from.towards(line.get(i));
                add("route-head", Svg.arrowhead(from.plus(direction, length * 0.8), direction, 5 + 1.5 * width), "");
            }
        }
    }

    private void drawPassage(Plan.Gap gap) {
        List<Pixel> line = frame.at(List.of(gap.start(), gap.end()));
        add(gap.exit() ? "door exit" : "passage", Svg.line(line), words.get("plan.tip.passage"));
        if (gap.exit()) {
            drawExitArrow(line, frame.at(gap.beyond()));
        }
    }

    private void drawDoor(Plan.Doorway doorway) {
        DoorResult door = results.doors().get(doorway.index());
        List<Pixel> line = frame.at(List.of(doorway.start(), doorway.end()));
        String tip = words.get(
                "plan.tip.door",
                door.label(),
                words.fixed(door.clearWidth(), 2),
                words.fixed(door.requiredWidth(), 2),
                words.count("person", door.people()),
                door.guid());
        String style = door.tooNarrow() ? "narrow" : door.closed() ? "closed" : door.exit() ? "exit" : "inner";
        add("door " + style, Svg.line(line), tip);
        if (door.exit() && !door.closed()) {
            drawExitArrow(line, frame.at(doorway.beyond()));
        }
        if (door.tooNarrow()) {
            Pixel middle = middle(line);
            double radius = Math.max(9, line.get(0).distanceTo(middle) + 5);
            add("ring", Svg.circle(middle, radius), tip);
            String shortfall = words.fixed(door.clearWidth(), 2) + " < " + words.fixed(door.requiredWidth(), 2);
            labels.add(beside(middle, radius + 9, shortfall));
        }
    }

    /** Beside a door, where it hides the least of the labels so far. */
    private Label beside(Pixel door, double distance, String text) {
        return Stream.of(0.0, -0.8, 0.8)
                .flatMap(aside -> Stream.of(new Pixel(aside, -1), new Pixel(aside, 1)))
                .map(direction -> new Label("shortfall", door.plus(direction, distance), List.of(text), 11, false))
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
        add("exit-head", Svg.arrowhead(middle.plus(outwards, 22), outwards, 15), words.get("legend.exit"));
    }

    private static Pixel middle(List<Pixel> line) {
        Pixel start = line.get(0);
        return start.plus(start.towards(line.get(1)), start.distanceTo(line.get(1)) / 2);
    }

    private void add(String style, String path, String tip) {
        if (!path.isEmpty()) {
            marks.add(new Mark(style, path, tip, 0));
        }
    }
}
