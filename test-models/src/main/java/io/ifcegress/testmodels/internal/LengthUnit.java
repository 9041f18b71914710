package io.ifcegress.testmodels.internal;

/** The file's unit of length. The builder's own arguments are always metres. */
public enum LengthUnit {
    METRE(1),
    CENTIMETRE(0.01),
    MILLIMETRE(0.001),
    FOOT(0.3048),
    INCH(0.0254);

    final double metres;

    LengthUnit(double metres) {
        this.metres = metres;
    }
}
