package io.ifcegress.fire.internal.exchange;

import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;

/**
 * A fuel whose atoms balance and that gives a load's smoke and gases. CFAST and FDS take no other.
 *
 * @param formula with one atom of carbon
 */
public record Chemistry(Formula formula, Formula.Yields yields, double heatJPerKg) {
    /**
     * Water makes up the mass. Where a table's figures leave no room for it, the fuel is a little heavier and its heat
     * and yields are that much less, so that each joule still brings the same hazards.
     */
    public static Chemistry of(Fuel fuel) {
        double co2 = fuel.co2() / (Formula.C + 2 * Formula.O);
        double co = fuel.co() / (Formula.C + Formula.O);
        double hcl = fuel.hcl() / (Formula.H + Formula.CL);
        double carbon = co2 + co + fuel.soot() / Formula.C;
        double oxygenBesidesWater = 2 * co2 + co - fuel.oxygen() / Formula.O;
        double restKg = 1 + fuel.oxygen() - fuel.co2() - fuel.co() - fuel.hcl() - fuel.soot();
        double water = Math.max(restKg / (2 * Formula.H + Formula.O), Math.max(0.001, -oxygenBesidesWater));
        var formula = new Formula(
                1,
                rounded((2 * water + hcl) / carbon),
                rounded((oxygenBesidesWater + water) / carbon),
                0,
                rounded(hcl / carbon));
        double kg = carbon * formula.gramsPerMole();
        return new Chemistry(formula, new Formula.Yields(fuel.soot() / kg, fuel.co() / kg, 0), fuel.heatJPerKg() / kg);
    }

    /** To what is printed, so that the printed reaction balances. */
    private static double rounded(double atoms) {
        return Math.round(atoms * 1e6) / 1e6;
    }
}
