package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Interior;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts routes into sections. Those who cross a space towards the same link share a section, whose exit is that link.
 * Each place that {@link SharedWays} finds ends a section too, and each flight and landing of a stair is one.
 */
final class SchemeCutter {
    /** People squeeze through a narrower way at the rate of this one, so that everyone gets out. */
    static final double LEAST_EXIT_M = 0.3;

    /** A space that people cross for at least this many widths is walked along, as a corridor is. */
    private static final double CORRIDOR_WIDTHS = 2.5;

    /** A wider door has two leaves, whatever the model says. */
    private static final double WIDEST_LEAF_M = 1.3;

    /** Which stretch of the way a section is. */
    enum Role {
        TO_LINK,
        TO_NECK,
        /** Up to a cross-section that is shared by streams which part after it. */
        TO_PARTING,
        CLIMB
    }

    /**
     * Tells sections apart.
     *
     * @param place the link; for a throat, the space
     * @param part which of the stair's parts or of the space's throats
     */
    private record Key(Role role, int place, int part, boolean forwards) {}

    /** A section whose measures are still being gathered. */
    static final class Draft {
        final int index;
        final Role role;

        /** The crossing that the section leads to, or is a part of. */
        final Segment crossing;

        /** At a throat, the width between the walls. */
        double wallsM;

        private PathKind kind = PathKind.LEVEL;
        private PathKind exitKind;
        private double exitM;
        private double climbWidthM;
        private double catchmentM2;
        private double longestM;

        private Draft(int index, Role role, Segment crossing) {
            this.index = index;
            this.role = role;
            this.crossing = crossing;
            exitKind = crossing.kind();
            exitM = crossing.widthM();
        }
    }

    private final EvacuationGraph graph;
    private final SharedWays shared;
    private final Map<Key, Draft> drafts = new LinkedHashMap<>();
    private final IdentityHashMap<Trail, Integer> legOf = new IdentityHashMap<>();
    private final Map<List<Integer>, Integer> climbs = new HashMap<>();
    private final List<Scheme.Leg> legs = new ArrayList<>();
    private final List<Scheme.Walker> walkers = new ArrayList<>();

    SchemeCutter(EvacuationGraph graph, List<Evacuee> evacuees) {
        this.graph = graph;
        shared = new SharedWays(graph, evacuees);
    }

    /** Shares a space's floor among the sections that drain it. */
    void addFloor(int space, List<Start> cells) {
        double cellM2 = graph.floorAreaM2(space) / cells.size();
        Draft draft = toLink(cells.get(0).crossing());
        for (Start cell : cells) {
            if (cell.crossing().link() != draft.crossing.link()) {
                draft = toLink(cell.crossing());
            }
            draft.catchmentM2 += cellM2;
            draft.longestM = Math.max(draft.longestM, cell.walkM());
        }
    }

    void addWalker(Evacuee evacuee) {
        walkers.add(new Scheme.Walker(addLegs(evacuee.trail()), evacuee.profile(), evacuee.probe()));
    }

    List<Draft> drafts() {
        return List.copyOf(drafts.values());
    }

    Scheme scheme() {
        return new Scheme(
                drafts.entrySet().stream()
                        .map(each -> section(each.getValue(), details(each.getKey(), each.getValue())))
                        .toList(),
                legs,
                walkers);
    }

    private int sharedLegs(@Nullable Trail trail) {
        if (trail == null) {
            return Scheme.OUTSIDE;
        }
        Integer known = legOf.get(trail);
        int leg = known != null ? known : addLegs(trail);
        legOf.put(trail, leg);
        return leg;
    }

    /** A doorway has no length in the order, so the thickness of its wall is walked before it. */
    private int addLegs(Trail trail) {
        Segment crossing = trail.crossing();
        int next = sharedLegs(trail.next());
        next = crossing.isClimb() ? climb(crossing, next) : next;
        double lengthM = trail.walkM() + (crossing.isClimb() ? 0 : crossing.lengthM());
        List<SharedWays.Stop> stops = shared.stops(trail);
        List<Draft> passed = new ArrayList<>();
        stops.forEach(stop -> passed.add(toThroat(stop.throat(), crossing)));
        passed.add(toLink(crossing));
        for (int i = stops.size(); i >= 0; i--) {
            double fromM = i == 0 ? 0 : stops.get(i - 1).atM();
            next = addLeg(passed.get(i), Math.max(0, lengthM - fromM), next, i == 0 ? trail.notBeforeS() : 0);
            lengthM = fromM;
        }
        return next;
    }

    /** Open door leaves narrow a corridor where streams share it, as they do where one stream has it alone. */
    private Draft toThroat(SharedWays.Throat throat, Segment crossing) {
        int space = crossing.space();
        Draft draft = draft(
                new Key(throat.neck() ? Role.TO_NECK : Role.TO_PARTING, space, throat.number(), throat.forwards()),
                crossing);
        double leavesM = throat.neck() ? 0 : graph.floorWidthM(space) - graph.clearWidthM(space);
        draft.exitKind = throat.kind();
        draft.wallsM = throat.widthM();
        draft.exitM = Math.max(Math.min(throat.widthM(), Ways.LEAST_WIDTH_M), throat.widthM() - leavesM);
        return draft;
    }

    /** The steps from the floor to the first and the last riser are walked as part of the flights. */
    private int climb(Segment crossing, int after) {
        List<Integer> key = List.of(crossing.from(), after);
        Integer known = climbs.get(key);
        if (known != null) {
            return known;
        }
        List<Stair.Part> parts =
                new ArrayList<>(graph.ways().get(crossing.link()) instanceof Stair stair ? stair.parts() : List.of());
        if (crossing.from() > crossing.to()) {
            Collections.reverse(parts);
        }
        double spareM = crossing.lengthM()
                - parts.stream().mapToDouble(Stair.Part::lengthM).sum();
        int next = after;
        Draft beyond = null;
        for (int i = Math.max(0, parts.size() - 1); i >= 0; i--) {
            Draft draft = draft(new Key(Role.CLIMB, crossing.link(), i, crossing.from() < crossing.to()), crossing);
            boolean landing = !parts.isEmpty() && parts.get(i).landing();
            draft.kind = landing ? PathKind.LEVEL : crossing.kind();
            draft.climbWidthM = Math.max(
                    LEAST_EXIT_M,
                    parts.size() < 2 ? crossing.widthM() : parts.get(i).widthM());
            draft.exitKind = beyond == null || beyond.kind == PathKind.LEVEL ? draft.kind : beyond.kind;
            draft.exitM = beyond == null ? draft.climbWidthM : Math.min(draft.climbWidthM, beyond.climbWidthM);
            next = addLeg(draft, (parts.isEmpty() ? 0 : parts.get(i).lengthM()) + (i == 0 ? spareM : 0), next, 0);
            beyond = draft;
        }
        climbs.put(key, next);
        return next;
    }

    private int addLeg(Draft draft, double lengthM, int next, double notBeforeS) {
        draft.longestM = Math.max(draft.longestM, lengthM);
        legs.add(new Scheme.Leg(draft.index, lengthM, next, notBeforeS));
        return legs.size() - 1;
    }

    private Draft toLink(Segment exit) {
        return draft(new Key(Role.TO_LINK, exit.link(), 0, exit.from() < exit.to()), exit);
    }

    private Draft draft(Key key, Segment crossing) {
        return drafts.computeIfAbsent(key, absent -> new Draft(drafts.size(), key.role(), crossing));
    }

    private Scheme.Details details(Key key, Draft draft) {
        if (draft.role != Role.TO_LINK && draft.role != Role.CLIMB) {
            return Scheme.Details.NONE;
        }
        Link link = graph.ways().get(draft.crossing.link());
        int lastPart = draft.role == Role.CLIMB && link instanceof Stair stair
                ? Math.max(0, stair.parts().size() - 1)
                : 0;
        // The two ends of a stair are different places, so streams meet on its flights.
        Draft opposite = link instanceof Stair && draft.role == Role.TO_LINK
                ? null
                : drafts.get(new Key(key.role(), key.place(), lastPart - key.part(), !key.forwards()));
        return new Scheme.Details(
                link instanceof Stair stair ? stair.build() : Stair.Build.UNKNOWN,
                link instanceof Door door && door.operation().selfClosing()
                        ? Math.max(door.operation().leaves(), draft.exitM > WIDEST_LEAF_M ? 2 : 1)
                        : 0,
                opposite == null ? Scheme.OUTSIDE : opposite.index);
    }

    private Scheme.Section section(Draft draft, Scheme.Details details) {
        int space = draft.crossing.space();
        double exitM = Math.max(LEAST_EXIT_M, draft.exitM);
        double lengthM = Math.max(1, draft.longestM);
        String name = name(draft);
        if (draft.role == Role.CLIMB) {
            return new Scheme.Section(
                    name,
                    draft.kind,
                    draft.longestM,
                    draft.climbWidthM,
                    draft.climbWidthM * lengthM,
                    draft.exitKind,
                    exitM,
                    details);
        }
        double floorWidthM = Math.max(
                Math.max(Ways.LEAST_WIDTH_M, graph.clearWidthM(space)), draft.role == Role.TO_PARTING ? exitM : 0);
        // In a corridor the walls set the width. In a room people come from all sides, over its mean breadth.
        double widthM = draft.role != Role.TO_LINK
                        || lengthM >= CORRIDOR_WIDTHS * graph.floorWidthM(space)
                        || isNarrowedByLeaves(space)
                ? floorWidthM
                : Math.max(
                        Math.max(exitM, draft.catchmentM2 / lengthM),
                        graph.ways().zoning().isCirculation(space) ? floorWidthM : 0);
        double areaM2 = Math.max(draft.catchmentM2, Math.min(graph.floorAreaM2(space), widthM * lengthM));
        return new Scheme.Section(
                name,
                floorKind(draft.crossing),
                draft.longestM,
                widthM,
                Math.max(areaM2, exitM),
                draft.exitKind,
                exitM,
                details);
    }

    /** Such as "12 Hall > Exit B". The number makes it unique. */
    private String name(Draft draft) {
        String space =
                graph.ways().building().spaces().get(draft.crossing.space()).label();
        String link = graph.ways().label(draft.crossing.link());
        return "s" + (draft.index + 1) + " "
                + switch (draft.role) {
                    case TO_LINK -> space + " > " + link;
                    case TO_NECK -> space + " >|<";
                    case TO_PARTING -> space + " -<";
                    case CLIMB -> link;
                };
    }

    private boolean isNarrowedByLeaves(int space) {
        return graph.clearWidthM(space) < graph.floorWidthM(space);
    }

    /** A raked floor is walked as a stair or a ramp: upwards to a door in its upper half, and otherwise downwards. */
    private PathKind floorKind(Segment out) {
        Space hall = graph.ways().building().spaces().get(out.space());
        Interior floor = hall.interior();
        if (!floor.isRaked()) {
            return PathKind.LEVEL;
        }
        Link link = graph.ways().get(out.link());
        boolean up = (link.from().space() == out.space() ? link.from() : link.to())
                        .point()
                        .getZ()
                > hall.floorZ() + hall.rakeM() / 2;
        if (floor.isStepped() || floor.steepestSlope() > Ways.STEEPEST_RAMP) {
            return up ? PathKind.STAIR_UP : PathKind.STAIR_DOWN;
        }
        return up ? PathKind.RAMP_UP : PathKind.RAMP_DOWN;
    }
}
