package io.ifcegress.fire.internal.zone;

import java.util.ArrayList;
import java.util.List;

/** The gas that passes between compartments in one step. It is listed first, since a thin layer may not have it all. */
final class Transfers {
    private final List<Transfer> pool = new ArrayList<>();
    private int count;

    private static final class Transfer {
        Zone source;
        Layer donor;
        Zone receiver;
        double kgPerS;
        double upperShare;

        Transfer(Zone source, Layer donor, Zone receiver) {
            this.source = source;
            this.donor = donor;
            this.receiver = receiver;
        }
    }

    void clear() {
        count = 0;
    }

    void add(Zone source, Layer donor, Zone receiver, double kgPerS, double upperShare) {
        if (kgPerS > 0) {
            if (count == pool.size()) {
                pool.add(new Transfer(source, donor, receiver));
            }
            Transfer transfer = pool.get(count++);
            transfer.source = source;
            transfer.donor = donor;
            transfer.receiver = receiver;
            transfer.kgPerS = kgPerS;
            transfer.upperShare = upperShare;
            donor.drawnKgPerS += kgPerS;
        }
    }

    /** What a layer cannot spare comes from the other at equal enthalpy, so the pressures stay as they were solved. */
    void carryOut(double stepS) {
        for (int i = 0; i < count; i++) {
            Transfer transfer = pool.get(i);
            Layer donor = transfer.donor;
            double kg = transfer.kgPerS * stepS;
            deposit(donor, transfer.receiver, kg * donor.drawShare, transfer.upperShare);
            if (donor.drawShare < 1) {
                Layer other = transfer.source.otherThan(donor);
                double restKg = kg * (1 - donor.drawShare) * donor.temperatureK / other.temperatureK;
                deposit(other, transfer.receiver, restKg, transfer.receiver.upperShareOf(other.temperatureK));
            }
        }
    }

    private static void deposit(Layer donor, Zone receiver, double kg, double upperShare) {
        if (upperShare > 0) {
            donor.give(receiver.upper, kg * upperShare);
        }
        if (upperShare < 1) {
            donor.give(receiver.lower, kg * (1 - upperShare));
        }
    }
}
