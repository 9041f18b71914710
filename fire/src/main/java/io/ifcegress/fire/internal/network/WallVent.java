package io.ifcegress.fire.internal.network;

/**
 * An upright opening. Its heights are absolute.
 *
 * @param from a compartment
 * @param to a compartment, or {@link Network#OUTSIDE}
 * @param open the share of its width that is open
 * @param leak it stands for cracks, whose flow stirs nothing
 */
public record WallVent(
        int from, int to, double sillZ, double topZ, double widthM, double coefficient, Schedule open, boolean leak) {
    public static final double USUAL_COEFFICIENT = 0.7;

    public static WallVent of(int from, int to, double sillZ, double topZ, double widthM) {
        return new WallVent(from, to, sillZ, topZ, widthM, USUAL_COEFFICIENT, Schedule.ALWAYS, false);
    }

    /** Cracks in the walls, as one slit from 5 % to 95 % of their height. */
    public static WallVent wallLeak(int index, Compartment compartment, double areaM2) {
        double heightM = compartment.size().z();
        double sillZ = compartment.floorZ() + 0.05 * heightM;
        return leak(index, sillZ, 0.9 * heightM, areaM2);
    }

    /** Cracks in the floor, as one slot along it. */
    public static WallVent floorLeak(int index, Compartment compartment, double areaM2) {
        double widthM = 0.9 * (compartment.size().x() + compartment.size().y()) / 2;
        return leak(index, compartment.floorZ(), areaM2 / widthM, areaM2);
    }

    private static WallVent leak(int index, double sillZ, double heightM, double areaM2) {
        return new WallVent(
                index,
                Network.OUTSIDE,
                sillZ,
                sillZ + heightM,
                areaM2 / heightM,
                USUAL_COEFFICIENT,
                Schedule.ALWAYS,
                true);
    }

    public WallVent opened(Schedule changed) {
        return new WallVent(from, to, sillZ, topZ, widthM, coefficient, changed, leak);
    }
}
