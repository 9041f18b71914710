package io.ifcegress.fire.internal.network;

/** The atoms of a fuel, from which its oxygen demand and most of its products follow. */
public record Formula(double carbon, double hydrogen, double oxygen, double nitrogen, double chlorine) {
    public static final Formula METHANE = new Formula(1, 4, 0, 0, 0);

    public static final double C = 12.01;
    public static final double H = 1.008;
    public static final double O = 16;
    public static final double N = 14.01;
    public static final double CL = 35.45;

    /** The products that are given, in kilograms for each kilogram burnt. */
    public record Yields(double soot, double co, double hcn) {}

    /** Moles for each mole of fuel. The oxygen is used, and the rest are made. */
    public record Moles(double oxygen, double co2, double co, double hcl, double soot, double water) {}

    public double gramsPerMole() {
        return C * carbon + H * hydrogen + O * oxygen + N * nitrogen + CL * chlorine;
    }

    public Moles moles(Yields yields) {
        double mass = gramsPerMole();
        double soot = yields.soot() * mass / C;
        double co = yields.co() * mass / (C + O);
        double hcn = Math.min(nitrogen, yields.hcn() * mass / (H + C + N));
        double co2 = carbon - soot - co - hcn;
        double water = (hydrogen - chlorine - hcn) / 2;
        return new Moles(co2 + (water + co - oxygen) / 2, co2, co, chlorine, soot, water);
    }

    public Fuel fuel(double heatJPerKg, double radiativeShare, Yields yields) {
        Moles moles = moles(yields);
        double mass = gramsPerMole();
        return new Fuel(
                heatJPerKg,
                radiativeShare,
                moles.oxygen() * 2 * O / mass,
                moles.co2() * (C + 2 * O) / mass,
                yields.co(),
                moles.hcl() * (H + CL) / mass,
                yields.soot(),
                moles.water() * (2 * H + O) / mass);
    }
}
