package io.ifcegress.routing.internal.flow;

/** The kinds of way that Order 382 tells apart. A ramp steeper than 1:8 counts as a stair. */
public enum PathKind {
    LEVEL,
    DOOR,
    STAIR_DOWN,
    STAIR_UP,
    RAMP_DOWN,
    RAMP_UP;

    public boolean isStair() {
        return this == STAIR_DOWN || this == STAIR_UP;
    }

    /** The capacity of a way of this kind for able people, as the area of them in plan that it can pass. */
    public double peakM2PerS(double widthM) {
        return FlowLaw.of(this).peakM2PerS(widthM);
    }

    /** What it passes while a queue stands before it. */
    public double jammedM2PerS(double widthM) {
        return FlowLaw.of(this).jammedM2PerS(widthM);
    }

    /** The speed of an able person who is alone. */
    public double freeMPerS() {
        return FlowLaw.of(this).speedMPerS(0);
    }
}
