package io.ifcegress.routing.internal.flow;

import java.util.List;

/**
 * Order 382's calculation scheme: sections of way, and who walks which.
 *
 * @param personAreaM2 f, a person's area in plan
 */
public record Scheme(List<Section> sections, List<Leg> legs, List<Walker> walkers, double personAreaM2) {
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
     * @param widthM b
     * @param areaM2 the floor on which a crowd can stand
     * @param exitKind a door, the head of a stair, or whatever else lets people out of it
     * @param exitWidthM c
     */
    public record Section(PathKind kind, double widthM, double areaM2, PathKind exitKind, double exitWidthM) {}

    /**
     * The walk along a section from where one joins it. Routes that merge share their later legs.
     *
     * @param next the leg that follows, or {@link #OUTSIDE}
     */
    public record Leg(int section, double lengthM, int next) {}

    /**
     * Somebody on their way out.
     *
     * @param probe an imagined person, who is held up as any other but holds nobody up; one times an empty room
     */
    public record Walker(int firstLeg, boolean probe) {}
}
