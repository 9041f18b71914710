package io.ifcegress.routing.internal.flow;

/** The kinds of way that Order 382 tells apart. */
public enum PathKind {
    LEVEL,
    DOOR,
    STAIR_DOWN,
    STAIR_UP,
    /** One flatter than 1:8, walked as a level way is. A steeper ramp counts as a stair. */
    RAMP;

    /** The capacity of a way of this kind, as the area of people in plan that it can pass. */
    public double peakM2PerS(double widthM) {
        return FlowLaw.of(this).peakM2PerS(widthM);
    }
}
