package io.ifcegress.fire.internal.network;

import java.util.List;

/** What a surface is made of, from the room outwards. With no slab, it is adiabatic. */
public record Lining(List<Slab> slabs) {
    public static final Lining ADIABATIC = new Lining(List.of());

    public Lining {
        slabs = List.copyOf(slabs);
    }

    /** One material. Only the first slab's emissivity counts. */
    public record Slab(
            double conductivityWPerMK,
            double densityKgPerM3,
            double specificHeatJPerKgK,
            double thicknessM,
            double emissivity) {
        public double heatCapacityJPerM3K() {
            return densityKgPerM3 * specificHeatJPerKgK;
        }
    }

    public static Lining of(Slab slab) {
        return new Lining(List.of(slab));
    }

    public boolean isAdiabatic() {
        return slabs.isEmpty();
    }
}
