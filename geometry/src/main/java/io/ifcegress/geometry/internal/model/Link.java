package io.ifcegress.geometry.internal.model;

/** A way between two floors, usable in both directions. */
public sealed interface Link permits Door, Passage, Stair {
    String guid();

    Side from();

    Side to();

    double widthM();
}
