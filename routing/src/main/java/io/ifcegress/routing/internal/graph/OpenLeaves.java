package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.zoning.Zoning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * What the doors that open into a corridor take off its width: half a leaf, or a whole one where they face each other
 * less than 10 m apart (SP 1.13130.2020, 4.3.4).
 */
final class OpenLeaves {
    private static final double OPPOSITE_WITHIN_M = 10;

    /** A wider door whose leaves the model does not count has two. */
    private static final double WIDEST_LEAF_M = 1.3;

    /** The threshold is directed with the corridor on its left. */
    private record Leaf(LineSegment threshold, double widthM) {}

    private OpenLeaves() {}

    /** By space. A room's door whose swing is unknown is taken to open outwards, as the codes ask. */
    static Map<Integer, Double> deductionsM(Building building, Zoning zoning) {
        Map<Integer, List<Leaf>> leaves = new HashMap<>();
        for (Door door : building.doors()) {
            LineSegment threshold = door.threshold();
            boolean swings = door.operation().kind() == Door.Kind.HINGED
                    || door.operation().kind() == Door.Kind.UNKNOWN;
            if (threshold == null
                    || threshold.getLength() == 0
                    || door.closed()
                    || !swings
                    || !door.from().isSpace()
                    || !door.to().isSpace()) {
                continue;
            }
            boolean fromCorridor = zoning.isCorridor(door.from().space());
            int corridor = fromCorridor ? door.from().space() : door.to().space();
            int room = fromCorridor ? door.to().space() : door.from().space();
            if (zoning.isCorridor(corridor)
                    && building.spaces().get(room).isUsed()
                    && !zoning.isCirculation(room)
                    && door.operation().swing() != (fromCorridor ? Door.Swing.INTO_TO : Door.Swing.INTO_FROM)) {
                Coordinate inside = (fromCorridor ? door.from() : door.to()).point();
                int count = door.operation().leaves() > 0
                        ? door.operation().leaves()
                        : door.widthM() > WIDEST_LEAF_M ? 2 : 1;
                leaves.computeIfAbsent(corridor, key -> new ArrayList<>())
                        .add(new Leaf(
                                Lines.leftOfM(threshold, inside) > 0 ? threshold : Lines.reversed(threshold),
                                door.widthM() / count));
            }
        }
        Map<Integer, Double> deductions = new HashMap<>();
        leaves.forEach((corridor, all) -> deductions.put(corridor, deductionM(all)));
        return deductions;
    }

    private static double deductionM(List<Leaf> leaves) {
        double mostM = 0;
        for (Leaf leaf : leaves) {
            mostM = Math.max(mostM, leaf.widthM() / 2);
            for (Leaf other : leaves) {
                Coordinate middle = other.threshold().midPoint();
                if (Lines.cosine(leaf.threshold(), other.threshold()) < -0.9
                        && Lines.leftOfM(leaf.threshold(), middle) > 0
                        && leaf.threshold().midPoint().distance(middle) < OPPOSITE_WITHIN_M) {
                    mostM = Math.max(mostM, (leaf.widthM() + other.widthM()) / 2);
                }
            }
        }
        return mostM;
    }
}
