package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;

/**
 * What it takes to draw the storeys.
 *
 * @param origin where the plan's zero lies in the model's world coordinates
 * @param storeys lowest first
 */
public record Plan(Point origin, List<Floor> storeys) {
    public Plan {
        storeys = List.copyOf(storeys);
    }

    /** A place in plan; in JSON, {@code [x, y]}. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Point(double x, double y) {}

    /** An area: its outer rings and holes, to be filled by the even-odd rule. */
    public record Shape(List<List<Point>> rings) {}

    /** The drawing of one storey. A stair shows on both of the storeys that it joins. */
    public record Floor(
            String guid,
            String name,
            double elevation,
            Shape walls,
            List<Room> spaces,
            List<Doorway> doors,
            List<Gap> passages,
            List<Steps> stairs,
            List<Route> routes) {}

    /**
     * A space's outline.
     *
     * @param index into the results' spaces
     * @param label the centre of the largest circle within it
     * @param z that of its floor
     */
    public record Room(int index, Shape outline, Point label, double z, double height) {}

    /**
     * A door's threshold.
     *
     * @param index into the results' doors
     * @param beyond a point on its far side, which for an exit is outdoors
     * @param z that of the floor
     */
    public record Doorway(int index, Point start, Point end, Point beyond, double z) {}

    /** The threshold of a way with no door. */
    public record Gap(Point start, Point end, Point beyond, boolean exit) {}

    /**
     * A stair's outline.
     *
     * @param index into the results' stairs
     * @param line the walking line, upwards
     */
    public record Steps(int index, Shape outline, List<Point> line) {}

    /**
     * A stretch of the way out, in the direction of travel, and how many walk it with no fire.
     *
     * @param z that of each point
     */
    public record Route(List<Point> line, List<Double> z, int people) {}
}
