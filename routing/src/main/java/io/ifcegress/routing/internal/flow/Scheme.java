package io.ifcegress.routing.internal.flow;

import io.ifcegress.geometry.internal.model.Stair;
import java.util.ArrayList;
import java.util.List;

/** Order 382's calculation scheme: sections of way, and who walks which. */
public record Scheme(List<Section> sections, List<Leg> legs, List<Walker> walkers) {
    /** In place of a leg's next: the route ends. */
    public static final int OUTSIDE = -1;

    public Scheme {
        sections = List.copyOf(sections);
        legs = List.copyOf(legs);
        walkers = List.copyOf(walkers);
    }

    /**
     * A stretch of way with one exit.
     *
     * @param name unique in the scheme
     * @param lengthM the longest walk in it
     * @param widthM b
     * @param areaM2 the floor on which a crowd can stand
     * @param exitKind a door, the head of a stair, or whatever else lets people out of it
     * @param exitWidthM c
     */
    public record Section(
            String name,
            PathKind kind,
            double lengthM,
            double widthM,
            double areaM2,
            PathKind exitKind,
            double exitWidthM,
            Details details) {
        public Section(
                String name,
                PathKind kind,
                double lengthM,
                double widthM,
                double areaM2,
                PathKind exitKind,
                double exitWidthM) {
            this(name, kind, lengthM, widthM, areaM2, exitKind, exitWidthM, Details.NONE);
        }
    }

    /**
     * What a building tells of a section besides its measures.
     *
     * @param stair that of which it is a part, or to which it leads
     * @param closingLeaves how many self-closing leaves its exit has
     * @param opposite the section whose people pass the same door or flight the other way, or {@link #OUTSIDE}
     */
    public record Details(Stair.Build stair, int closingLeaves, int opposite) {
        public static final Details NONE = new Details(Stair.Build.UNKNOWN, 0, OUTSIDE);
    }

    /**
     * The walk along a section from where one joins it. Routes that merge share their later legs.
     *
     * @param next the leg that follows, or {@link #OUTSIDE}
     * @param notBeforeS the walk does not begin sooner, as for those who wait at a door until they find it blocked
     */
    public record Leg(int section, double lengthM, int next, double notBeforeS) {
        public Leg(int section, double lengthM, int next) {
            this(section, lengthM, next, 0);
        }
    }

    /**
     * Somebody on their way out.
     *
     * @param probe an imagined person, who is held up as any other but holds nobody up; one times an empty room
     */
    public record Walker(int firstLeg, Profile profile, boolean probe) {}

    /** A walker's legs, in order. */
    public List<Leg> route(int walker) {
        List<Leg> route = new ArrayList<>();
        for (int at = walkers.get(walker).firstLeg();
                at != OUTSIDE;
                at = legs.get(at).next()) {
            route.add(legs.get(at));
            if (route.size() > legs.size() || !Double.isFinite(legs.get(at).lengthM())) {
                throw new IllegalArgumentException("The route of walker " + walker + " never ends");
            }
        }
        return route;
    }
}
