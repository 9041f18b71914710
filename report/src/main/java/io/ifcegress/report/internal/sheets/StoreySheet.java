package io.ifcegress.report.internal.sheets;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.StoreyResult;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.report.internal.drawing.StoreyDrawing;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** One storey's lines and tags, in points on paper. */
final class StoreySheet {
    private static final double ARROW_PT = 5;

    final Plan.Floor floor;
    final List<Shape> shapes = new ArrayList<>();
    final Tags tags;

    /** The tags for which the sheet had no room. */
    int leftOut;

    private final Results results;
    private final Words words;
    private final Paper paper;

    /** An area with its holes, or a line. */
    record Shape(Layer layer, List<List<Coordinate>> lines, boolean closed) {}

    private StoreySheet(Results results, int storey, Paper paper, Lettering lettering, Words words) {
        this.results = results;
        this.words = words;
        this.paper = paper;
        floor = results.plan().storeys().get(storey);
        tags = new Tags(paper.field(), lettering);
        List<Plan.Room> rooms = floor.spaces().stream()
                .filter(room -> results.spaces().get(room.index()).ignored() == null)
                .toList();
        rooms.forEach(room -> area(Layer.ROOMS, room.outline()));
        floor.stairs().forEach(steps -> area(Layer.STAIRS, steps.outline()));
        area(Layer.WALLS, floor.walls());
        floor.doors().forEach(this::drawDoor);
        floor.passages().stream()
                .filter(Plan.Gap::exit)
                .forEach(gap -> drawExit(paper.at(gap.start()), paper.at(gap.end()), paper.at(gap.beyond())));
        List<StoreyResult.Path> paths = storey < results.storeys().size()
                ? results.storeys().get(storey).paths()
                : List.of();
        paths.forEach(this::drawPath);
        rooms.stream()
                .sorted(Comparator.comparingDouble(
                        room -> results.spaces().get(room.index()).area()))
                .forEach(this::tagRoom);
        floor.doors().forEach(this::tagDoor);
        floor.stairs().forEach(this::tagStair);
        paths.forEach(this::tagPath);
        shapes.sort(Comparator.comparing(Shape::layer));
    }

    /** Those that have a room, lowest first. */
    static List<StoreySheet> allOf(Results results, Paper paper, Lettering lettering, Words words) {
        return IntStream.range(0, results.plan().storeys().size())
                .filter(storey -> results.plan().storeys().get(storey).spaces().stream()
                        .anyMatch(room -> results.spaces().get(room.index()).ignored() == null))
                .mapToObj(storey -> new StoreySheet(results, storey, paper, lettering, words))
                .toList();
    }

    private void area(Layer layer, Plan.Shape shape) {
        if (!shape.rings().isEmpty()) {
            shapes.add(
                    new Shape(layer, shape.rings().stream().map(this::onPaper).toList(), true));
        }
    }

    private List<Coordinate> onPaper(List<Plan.Point> line) {
        return line.stream().map(paper::at).toList();
    }

    private void drawDoor(Plan.Doorway doorway) {
        DoorResult door = results.doors().get(doorway.index());
        Coordinate start = paper.at(doorway.start());
        Coordinate end = paper.at(doorway.end());
        var clear = new Envelope(start, end);
        clear.expandBy(3);
        tags.keepClear(clear);
        if (door.exit() && !door.closed()) {
            drawExit(start, end, paper.at(doorway.beyond()));
        } else {
            shapes.add(new Shape(Layer.DOORS, List.of(List.of(start, end)), false));
        }
        if (door.tooNarrow()) {
            shapes.add(new Shape(
                    Layer.FAULTS,
                    List.of(List.of(Areas.FACTORY.toGeometry(clear).getCoordinates())),
                    false));
        }
    }

    private void drawExit(Coordinate start, Coordinate end, Coordinate beyond) {
        var line = new LineSegment(start, end);
        if (line.getLength() == 0) {
            return;
        }
        double out = Lines.leftOfM(line, beyond) > 0 ? ARROW_PT : -ARROW_PT;
        LineSegment base = Lines.withLength(line, ARROW_PT).offset(out);
        Coordinate tip = line.pointAlongOffset(0.5, 2 * out);
        shapes.add(new Shape(Layer.EXITS, List.of(List.of(start, end)), false));
        shapes.add(new Shape(Layer.EXITS, List.of(List.of(base.p0, base.p1, tip, base.p0)), true));
        var clear = new Envelope(start, end);
        clear.expandToInclude(tip);
        clear.expandBy(2);
        tags.keepClear(clear);
    }

    private void drawPath(StoreyResult.Path path) {
        shapes.add(new Shape(layerOf(path), List.of(onPaper(path.line())), false));
    }

    private static Layer layerOf(StoreyResult.Path path) {
        return Layer.valueOf(path.kind().replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
    }

    private void tagRoom(Plan.Room room) {
        SpaceResult space = results.spaces().get(room.index());
        Double factorM2 = space.loadFactor();
        String area = words.squareMetres(space.area());
        String load = space.occupants() == 0 ? "" : words.get("sheet.load", "" + space.occupants());
        tag(
                paper.at(room.label()),
                List.of(space.label(), factorM2 == null ? area : area + " / " + words.squareMetres(factorM2), load),
                Layer.TAGS);
    }

    private void tagDoor(Plan.Doorway doorway) {
        DoorResult door = results.doors().get(doorway.index());
        if (door.people() > 0 || Objects.requireNonNullElse(door.load(), 0) > 0 || door.exit() || door.tooNarrow()) {
            String width = words.get("unit.metres", words.provided(door.clearWidth()));
            tag(
                    LineSegment.midPoint(paper.at(doorway.start()), paper.at(doorway.end())),
                    List.of(
                            StoreyDrawing.tagOf(door),
                            door.tooNarrow()
                                    ? width + " < " + words.get("unit.metres", words.required(door.requiredWidth()))
                                    : width,
                            ratio(door.load(), door.people(), door.capacity())),
                    door.tooNarrow() ? Layer.FAULTS : door.exit() ? Layer.EXITS : Layer.DOORS);
        }
    }

    /** On the storey from which people enter it. */
    private void tagStair(Plan.Steps steps) {
        StairResult stair = results.stairs().get(steps.index());
        boolean entered = Math.abs(stair.toZ() - floor.elevation()) <= Math.abs(stair.fromZ() - floor.elevation());
        if (stair.people() > 0 && entered && !steps.line().isEmpty()) {
            Integer capacity = stair.capacity();
            boolean over = capacity != null && Objects.requireNonNullElse(stair.load(), 0) > capacity;
            tag(
                    paper.at(steps.line().get(steps.line().size() / 2)),
                    List.of(
                            Objects.requireNonNullElse(
                                    stair.mark(), words.get(stair.ramp() ? "note.ramp" : "sheet.stair")),
                            words.get("unit.metres", words.provided(stair.width())),
                            ratio(stair.load(), stair.people(), capacity)),
                    over ? Layer.FAULTS : Layer.STAIRS);
        }
    }

    private static String ratio(@Nullable Integer load, int people, @Nullable Integer capacity) {
        return Objects.requireNonNullElse(load, people) + " / " + (capacity == null ? Words.NONE : capacity.toString());
    }

    private void tagPath(StoreyResult.Path path) {
        List<Coordinate> line = onPaper(path.line());
        Layer layer = layerOf(path);
        boolean straight = layer == Layer.SEPARATION || layer == Layer.DIAGONAL;
        Double limitM = path.limit();
        String limit =
                limitM == null ? "" : words.get(straight ? "sheet.least" : "sheet.most", words.metres(limitM, 1));
        Coordinate anchor = straight
                ? new LineSegment(line.get(0), line.get(line.size() - 1))
                        .pointAlong(layer == Layer.DIAGONAL ? 0.25 : 0.5)
                : line.get(0);
        tag(
                anchor,
                List.of(words.get("sheet.layer." + layer.key()) + " " + words.metres(path.length(), 1), limit),
                path.breaksLimit() ? Layer.FAULTS : layer);
    }

    private void tag(Coordinate anchor, List<String> lines, Layer layer) {
        leftOut += tags.place(anchor, lines, layer) ? 0 : 1;
    }
}
