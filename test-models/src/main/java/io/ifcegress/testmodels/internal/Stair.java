package io.ifcegress.testmodels.internal;

import org.jspecify.annotations.Nullable;

/**
 * A stair or a ramp, by default from its storey to the next, whose floor it cuts a well in.
 *
 * <p>Risers are at most 0.15 m and treads 0.3 m. A flight of n risers has n - 1 treads, since the floor that it reaches
 * is the last: a straight stair that climbs 3 m runs 5.7 m. A U stair turns left on a landing as deep as a flight is
 * wide, and comes back 0.2 m from its first flight.
 */
public final class Stair extends Item<Stair> {
    enum Form {
        STRAIGHT,
        U,
        RAMP
    }

    final Form form;
    final Point foot;
    final Point heading;
    final double widthM;
    double rampRunM;
    double riserM = 0.15;
    double treadM = 0.3;
    double fromM;

    @Nullable
    Double toM;

    boolean oneBody;
    boolean handrail;

    Stair(String name, String guid, Form form, Point foot, double headingDegrees, double widthM) {
        super(name, guid);
        this.form = form;
        this.foot = foot;
        this.heading = Point.heading(headingDegrees);
        this.widthM = widthM;
    }

    @Override
    Stair self() {
        return this;
    }

    /** Climbs between two heights above its storey's floor, and cuts no well. */
    public Stair between(double footM, double headM) {
        fromM = footM;
        toM = headM;
        return this;
    }

    public Stair steps(double greatestRiserM, double goingM) {
        riserM = greatestRiserM;
        treadM = goingM;
        return this;
    }

    /** One element with one body, in place of flights and landings. */
    public Stair asOneBody() {
        oneBody = true;
        return this;
    }

    /** A handrail 0.9 m above each flight, as a part of the flight's own body. */
    public Stair withHandrail() {
        handrail = true;
        return this;
    }
}
