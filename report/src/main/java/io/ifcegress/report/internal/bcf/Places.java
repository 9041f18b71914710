package io.ifcegress.report.internal.bcf;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Where the elements of a plan lie, in the model's world coordinates and in metres. */
final class Places {
    /** A plan has no heights, so everything is taken to stand this high, which is below any ceiling. */
    private static final double HEIGHT_M = 2;

    private final Map<String, Box> byGuid = new HashMap<>();
    private final Plan.Point origin;

    /** A box that is square to the axes. */
    record Box(Vec low, Vec high) {
        Box union(Box other) {
            return new Box(
                    new Vec(
                            Math.min(low.x(), other.low.x()),
                            Math.min(low.y(), other.low.y()),
                            Math.min(low.z(), other.low.z())),
                    new Vec(
                            Math.max(high.x(), other.high.x()),
                            Math.max(high.y(), other.high.y()),
                            Math.max(high.z(), other.high.z())));
        }
    }

    Places(Results results) {
        origin = results.plan().origin();
        for (Plan.Floor floor : results.plan().storeys()) {
            double z = floor.elevation();
            add(floor.guid(), points(floor.walls()), z, z);
            for (Plan.Room room : floor.spaces()) {
                add(results.spaces().get(room.index()).guid(), points(room.outline()), z, z);
                add(floor.guid(), points(room.outline()), z, z);
            }
            for (Plan.Doorway door : floor.doors()) {
                add(results.doors().get(door.index()).guid(), List.of(door.start(), door.end()), z, z);
            }
            for (Plan.Steps steps : floor.stairs()) {
                StairResult stair = results.stairs().get(steps.index());
                add(stair.guid(), points(steps.outline()), stair.fromZ(), stair.toZ());
            }
        }
    }

    /** Empty if the plan shows none of them. */
    Optional<Box> around(List<String> guids) {
        return guids.stream().map(byGuid::get).filter(Objects::nonNull).reduce(Box::union);
    }

    Optional<Box> wholeBuilding() {
        return byGuid.values().stream().reduce(Box::union);
    }

    private void add(String guid, List<Plan.Point> points, double fromZ, double toZ) {
        for (Plan.Point point : points) {
            double x = origin.x() + point.x();
            double y = origin.y() + point.y();
            byGuid.merge(guid, new Box(new Vec(x, y, fromZ), new Vec(x, y, toZ + HEIGHT_M)), Box::union);
        }
    }

    private static List<Plan.Point> points(Plan.Shape shape) {
        return shape.rings().stream().flatMap(List::stream).toList();
    }
}
