package io.ifcegress.fire.internal.network;

/** A level opening. Either end may be {@link Network#OUTSIDE}. */
public record FloorVent(int above, int below, double areaM2, boolean round, Schedule open) {}
