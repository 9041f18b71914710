package io.ifcegress.risk.internal.tree;

import io.ifcegress.risk.internal.tree.Reliabilities.Branch;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The risks that follow from the losses on every branch (Yakush and Esmansky; Lyfar, Ugryumov and Skob).
 *
 *  @param buildingM2 the floor that is in use
 */
public record EventTree(List<Loss> losses, double firesPerYear, double buildingM2) {
    /** R_к, people a year. */
    public double collective() {
        return perYear(Loss::casualties);
    }

    /** R_и, a year, for somebody who is there in every period. */
    public double individual() {
        return perYear(loss -> loss.people() == 0 ? 0 : (double) loss.casualties() / loss.people());
    }

    public double areaBased() {
        return perYear(loss -> loss.areaM2() / buildingM2);
    }

    /** R_п, for a fire at a time when people are there. */
    public double perFire() {
        return meanCasualties(loss -> true);
    }

    public double casualties(Branch branch) {
        return meanCasualties(loss -> loss.branch().equals(branch));
    }

    public List<Branch> branches() {
        return losses.stream().map(Loss::branch).distinct().toList();
    }

    /** F(n): how many fires a year catch n people or more. */
    public double frequencyOf(int casualties) {
        return perYear(loss -> loss.casualties() >= casualties ? 1 : 0);
    }

    /** The numbers at which the F-N curve steps down, rising. */
    public int[] steps() {
        return losses.stream()
                .filter(loss -> loss.casualties() > 0)
                .mapToInt(Loss::casualties)
                .distinct()
                .sorted()
                .toArray();
    }

    private double meanCasualties(Predicate<Loss> counts) {
        double fires = perYear(loss -> loss.people() > 0 && counts.test(loss) ? 1 : 0);
        return fires == 0 ? 0 : perYear(loss -> counts.test(loss) ? loss.casualties() : 0) / fires;
    }

    private double perYear(ToDoubleFunction<Loss> harm) {

        return firesPerYear
                * losses.stream()
                        .mapToDouble(loss -> loss.share()
                                * loss.hours()
                                / 24
                                * loss.branch().probability()
                                * harm.applyAsDouble(loss))
                        .sum();
    }
}
