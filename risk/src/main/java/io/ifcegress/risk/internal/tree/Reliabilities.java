package io.ifcegress.risk.internal.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The chance that each protection system works in a fire; 0 for one that is not there. Warning and smoke control start
 * only if detection works (Yakush and Esmansky, 2009, part II).
 */
public record Reliabilities(double detection, double warning, double smokeControl, double sprinklers) {
    /** Which systems work, and how likely that is. */
    public record Branch(boolean warning, boolean smokeControl, boolean sprinklers, double probability) {}

    /** The paper's S1, S2, S3 and S4-5, first with sprinklers and then without. Those that cannot happen are left out. */
    public List<Branch> branches() {
        List<Branch> branches = new ArrayList<>();
        for (boolean sprayed : List.of(true, false)) {
            for (boolean warned : List.of(true, false)) {
                for (boolean vented : List.of(true, false)) {
                    double undetected = warned || vented ? 0 : 1 - detection;
                    double probability = chance(sprinklers, sprayed)
                            * (detection * chance(warning, warned) * chance(smokeControl, vented) + undetected);
                    if (probability > 0) {
                        branches.add(new Branch(warned, vented, sprayed, probability));
                    }
                }
            }
        }
        return branches;
    }

    /** That a system which works with this reliability works, or fails. */
    public static double chance(double reliability, boolean works) {
        return works ? reliability : 1 - reliability;
    }
}
