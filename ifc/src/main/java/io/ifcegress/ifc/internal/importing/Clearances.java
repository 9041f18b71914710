package io.ifcegress.ifc.internal.importing;

/** The room that a person needs, as several steps of the import judge it. */
final class Clearances {
    /** Above any parapet, stage or tier of seats, and below any lintel or ceiling. */
    static final double HEADROOM_M = 1.9;

    /** Above any sill that one steps over and below any lintel, so every way through a wall is open here. */
    static final double WAIST_M = 1;

    /** A person's shoulders. A narrower gap or strip of floor is no way to or from the open air. */
    static final double NARROWEST_WAY_M = 0.6;

    /** One step beyond a floor's edge, where someone who has left it stands. */
    static final double OUTSIDE_M = 0.5;

    /** How far in from each end of a threshold a floor is also looked for, in case a column blocks the middle. */
    static final double SIDE_RAY_SHARE = 0.2;

    private Clearances() {}
}
