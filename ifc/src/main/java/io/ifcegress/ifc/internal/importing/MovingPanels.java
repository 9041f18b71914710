package io.ifcegress.ifc.internal.importing;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses, among the panels of a door's shape, those that open. */
final class MovingPanels {
    /** Nobody walks through a narrower leaf, so a narrower panel on its own is a side light or a plank. */
    private static final double NARROWEST_LEAF_M = 0.55;

    /** Panels that differ by less are twins. */
    private static final double SAME_WIDTH_M = 0.03;

    private MovingPanels() {}

    /** Their width together, or null if no panel can be a leaf. {@code leaves} is 0 if unknown. */
    static @Nullable Double widthM(List<LeafShapes.Panel> panels, int leaves) {
        if (panels.stream().noneMatch(MovingPanels::isPassable)) {
            return null;
        }
        List<LeafShapes.Panel> likely = withoutGlass(panels);
        if (leaves == 2) {
            return pairM(likely.size() >= 2 ? likely : panels);
        }
        return leaves == 0 && likely.size() % 2 == 0 ? pairM(likely) : singleM(likely);
    }

    /** Bare glass beside a framed or solid panel is a side light, unless it has a handle. */
    private static List<LeafShapes.Panel> withoutGlass(List<LeafShapes.Panel> panels) {
        if (panels.stream().anyMatch(panel -> panel.hasHandle() && panel.chestM() <= LeafShapes.GLASS_M)) {
            return preferring(panels, panel -> panel.footM() > LeafShapes.GLASS_M || panel.hasHandle());
        }
        List<LeafShapes.Panel> framed = preferring(panels, panel -> panel.footM() > LeafShapes.GLASS_M);
        return preferring(framed, panel -> panel.chestM() > LeafShapes.GLASS_M);
    }

    /** Side lights come in twins. Where doubt remains, the narrowest is taken. */
    private static double singleM(List<LeafShapes.Panel> panels) {
        List<LeafShapes.Panel> handled = preferring(panels, LeafShapes.Panel::hasHandle);
        return preferring(handled, panel -> !hasTwin(panel, panels)).stream()
                .filter(MovingPanels::isPassable)
                .mapToDouble(LeafShapes.Panel::widthM)
                .min()
                .orElseThrow();
    }

    /** Two neighbours: those with a handle, most alike, and nearest to the middle. */
    private static double pairM(List<LeafShapes.Panel> panels) {
        double middleM = (panels.get(0).fromM() + panels.get(panels.size() - 1).toM()) / 2;
        double widthM = panels.get(0).widthM();
        double leastCostM = Double.POSITIVE_INFINITY;
        for (int i = 1; i < panels.size(); i++) {
            LeafShapes.Panel left = panels.get(i - 1);
            LeafShapes.Panel right = panels.get(i);
            double costM = Math.abs(left.widthM() - right.widthM())
                    + Math.abs((left.toM() + right.fromM()) / 2 - middleM)
                    + (left.hasHandle() || right.hasHandle() ? 0 : 2 * Math.abs(middleM));
            if (costM < leastCostM) {
                leastCostM = costM;
                widthM = left.widthM() + right.widthM();
            }
        }
        return widthM;
    }

    /** Those that pass the test, if one of them is wide enough for a leaf; else all. */
    private static List<LeafShapes.Panel> preferring(List<LeafShapes.Panel> panels, Predicate<LeafShapes.Panel> test) {
        List<LeafShapes.Panel> kept = panels.stream().filter(test).toList();
        return kept.stream().anyMatch(MovingPanels::isPassable) ? kept : panels;
    }

    private static boolean hasTwin(LeafShapes.Panel panel, List<LeafShapes.Panel> panels) {
        return panels.stream()
                .anyMatch(other -> !other.equals(panel) && Math.abs(other.widthM() - panel.widthM()) < SAME_WIDTH_M);
    }

    private static boolean isPassable(LeafShapes.Panel panel) {
        return panel.widthM() >= NARROWEST_LEAF_M;
    }
}
