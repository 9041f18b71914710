package io.ifcegress.risk.internal.trials;

import io.ifcegress.risk.internal.tree.Reliabilities;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The tree of Kholshchevnikov, Prisadkov and Kosterin (2017). A fire that first aid or suppression puts out harms nobody;
 * the other four branches are simulated.
 *
 * @param warning that both detection and warning work
 */
public record SixBranches(double firstAid, double suppression, double warning, double smokeControl) {
    /** Which systems work in a fire that grows. */
    public record Branch(boolean warning, boolean smokeControl) {
        /** The paper's third to sixth. */
        public static final List<Branch> ALL = List.of(
                new Branch(true, true), new Branch(true, false), new Branch(false, true), new Branch(false, false));
    }

    /** Given that the fire grows. */
    public double probability(Branch branch) {
        return Reliabilities.chance(warning, branch.warning())
                * Reliabilities.chance(smokeControl, branch.smokeControl());
    }

    /**
     * Q, the fires a year from which not everyone gets out. The branches exclude each other, so they add; the paper's
     * product in (10) is a misprint.
     *
     * @param safeShare I_j
     */
    public double failuresPerYear(double firesPerYear, ToDoubleFunction<Branch> safeShare) {
        return firesPerYear
                * (1 - firstAid)
                * (1 - suppression)
                * Branch.ALL.stream()
                        .mapToDouble(branch -> probability(branch) * (1 - safeShare.applyAsDouble(branch)))
                        .sum();
    }
}
