package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts routes into sections. Those who cross a space towards the same link share a section, whose exit is that link.
 * A stair is a section of its own, landings included.
 */
final class SchemeCutter {
    /** People squeeze through a narrower way at the rate of this one, so that everyone gets out. */
    private static final double LEAST_EXIT_M = 0.3;

    /** A space that people cross for at least this many widths is walked along, as a corridor is. */
    private static final double CORRIDOR_WIDTHS = 2.5;

    private final Routes routes;
    private final EvacuationGraph graph;
    private final Map<Integer, Draft> drafts = new LinkedHashMap<>();
    private final Map<Segment, Integer> legAfter = new HashMap<>();
    private final List<Scheme.Leg> legs = new ArrayList<>();
    private final List<Scheme.Walker> walkers = new ArrayList<>();

    /** A section whose measures are still being gathered. */
    static final class Draft {
        final int index;
        final Segment exit;

        /** The stair itself, and not the floor that leads to it. */
        final boolean climb;

        private double catchmentM2;
        private double longestM;

        private Draft(int index, Segment exit, boolean climb) {
            this.index = index;
            this.exit = exit;
            this.climb = climb;
        }
    }

    SchemeCutter(Routes routes) {
        this.routes = routes;
        graph = routes.graph();
    }

    /** Shares a space's floor among the sections that drain it. */
    void addFloor(int space, List<Start> cells) {
        double cellM2 = graph.floorAreaM2(space) / cells.size();
        Draft draft = draft(cells.get(0).crossing(), false);
        for (Start cell : cells) {
            if (cell.crossing().link() != draft.exit.link()) {
                draft = draft(cell.crossing(), false);
            }
            draft.catchmentM2 += cellM2;
            draft.longestM = Math.max(draft.longestM, cell.walkM());
        }
    }

    void addWalker(Start start, boolean probe) {
        walkers.add(new Scheme.Walker(addLeg(start.crossing(), start.walkM()), probe));
    }

    List<Draft> drafts() {
        return List.copyOf(drafts.values());
    }

    Scheme scheme(double personAreaM2) {
        return new Scheme(drafts.values().stream().map(this::section).toList(), legs, walkers, personAreaM2);
    }

    /** A doorway has no length in the order, so the thickness of its wall is walked before it. */
    private int addLeg(Segment crossing, double walkM) {
        Draft draft = draft(crossing, false);
        draft.longestM = Math.max(draft.longestM, walkM);
        int next = legAfter(crossing);
        legs.add(new Scheme.Leg(draft.index, walkM + (crossing.isClimb() ? 0 : crossing.lengthM()), next));
        return legs.size() - 1;
    }

    private int legAfter(Segment crossing) {
        Integer known = legAfter.get(crossing);
        if (known != null) {
            return known;
        }
        Segment walk = routes.walkAfter(crossing);
        int leg = walk == null ? Scheme.OUTSIDE : addLeg(routes.crossingAfter(walk), walk.lengthM());
        if (crossing.isClimb()) {
            legs.add(new Scheme.Leg(draft(crossing, true).index, crossing.lengthM(), leg));
            leg = legs.size() - 1;
        }
        legAfter.put(crossing, leg);
        return leg;
    }

    private Draft draft(Segment exit, boolean climb) {
        int key = 4 * exit.link() + (exit.from() < exit.to() ? 2 : 0) + (climb ? 1 : 0);
        return drafts.computeIfAbsent(key, absent -> new Draft(drafts.size(), exit, climb));
    }

    private Scheme.Section section(Draft draft) {
        Segment exit = draft.exit;
        double exitM = Math.max(LEAST_EXIT_M, exit.widthM());
        if (draft.climb) {
            return new Scheme.Section(exit.kind(), exitM, exitM * Math.max(1, exit.lengthM()), exit.kind(), exitM);
        }
        double floorWidthM = Math.max(Ways.LEAST_WIDTH_M, graph.floorWidthM(exit.space()));
        double lengthM = Math.max(1, draft.longestM);
        // In a corridor the walls set the width. In a room people come from all sides, over its mean breadth.
        double widthM = lengthM >= CORRIDOR_WIDTHS * floorWidthM
                ? floorWidthM
                : Math.max(Math.max(exitM, draft.catchmentM2 / lengthM), isCirculation(exit.space()) ? floorWidthM : 0);
        double areaM2 = Math.max(draft.catchmentM2, Math.min(graph.floorAreaM2(exit.space()), widthM * lengthM));
        return new Scheme.Section(PathKind.LEVEL, widthM, Math.max(areaM2, exitM), exit.kind(), exitM);
    }

    private boolean isCirculation(int space) {
        return graph.ways().building().spaces().get(space).use().isCirculation();
    }
}
