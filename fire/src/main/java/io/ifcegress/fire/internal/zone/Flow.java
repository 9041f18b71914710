package io.ifcegress.fire.internal.zone;

/** A way for gas between two zones, as the pressure solver sees it. Layers are frozen during a step. */
abstract class Flow {
    /**
     * Below this √Pa, about 1 cm/s, flow is taken as linear in the pressure. A square root's slope at zero is infinite.
     */
    static final double LINEAR_BELOW = 0.01;

    final Zone first;
    final Zone second;

    /** The enthalpy that flows from the first zone to the second. */
    double enthalpyW;

    /** Its rise with the first zone's pressure. */
    double slopeWPerPa;

    Flow(Zone first, Zone second) {
        this.first = first;
        this.second = second;
    }

    abstract void prepare(double timeS);

    /** Sets the enthalpy and its slope for the zones' present pressures. */
    abstract void evaluate();

    /** Lists the gas that moves at the pressures of the last evaluation. */
    abstract void carry(Transfers transfers);
}
