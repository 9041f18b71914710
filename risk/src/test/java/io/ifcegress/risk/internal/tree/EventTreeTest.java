package io.ifcegress.risk.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.order382.Order382Formula;
import io.ifcegress.risk.internal.tree.Reliabilities.Branch;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of Yakush and Esmansky: 100 people for half the day, 0.02 fires a year, and 0, 2, 4 and 6 caught. */
class EventTreeTest {
    private static final Branch CERTAIN = new Branch(true, true, false, 1);

    @ParameterizedTest
    @CsvSource({
        "0.8, 0.8, 0.8, 0.512, 0.128, 0.128, 0.232, 2.16e-4",
        "0.8, 0.2, 0.2, 0.032, 0.128, 0.128, 0.712, 5.04e-4",
        "0.8, 0.2, 0.95, 0.152, 0.008, 0.608, 0.232, 3.84e-4",
        "0.8, 0.95, 0.95, 0.722, 0.038, 0.038, 0.202, 1.44e-4",
        "0.95, 0.95, 0.95, 0.857375, 0.045125, 0.045125, 0.052375, 5.85e-5"
    })
    void thePapersFigures(
            double detection,
            double warning,
            double smoke,
            double s1,
            double s2,
            double s3,
            double s45,
            double individual) {
        List<Branch> branches = new Reliabilities(detection, warning, smoke, 0).branches();

        assertThat(branches.stream().mapToDouble(Branch::probability).toArray())
                .containsExactly(new double[] {s1, s2, s3, s45}, within(1e-12));
        var tree = new EventTree(
                IntStream.range(0, 4)
                        .mapToObj(i -> new Loss(1, 12, 100, branches.get(i), 2 * i, 0))
                        .toList(),
                0.02,
                1);
        assertThat(tree.individual()).isCloseTo(individual, withinPercentage(0.1));
        assertThat(tree.collective()).isCloseTo(100 * individual, withinPercentage(0.1));
        assertThat(tree.perFire()).isCloseTo(2 * s2 + 4 * s3 + 6 * s45, within(1e-12));
    }

    @Test
    void theRegulationIsKinderThanTheTreeAboutBothSystemsFailing() {
        var formula = new Order382Formula(
                false, 0.02, 12, Set.of(Safeguard.ALARM, Safeguard.WARNING, Safeguard.SMOKE_CONTROL));
        assertThat(1 - formula.protection()).isCloseTo(0.13, within(0.001));
        assertThat(new Reliabilities(0.8, 0.8, 0.8, 0).branches().get(3).probability())
                .isCloseTo(0.232, within(1e-12));
    }

    @Test
    void sprinklersSplitEveryBranch() {
        List<Branch> branches = new Reliabilities(0.8, 0.8, 0.8, 0.9).branches();
        assertThat(branches).hasSize(8);
        assertThat(branches.get(0).probability()).isCloseTo(0.9 * 0.512, within(1e-12));
        assertThat(branches.stream().mapToDouble(Branch::probability).sum()).isCloseTo(1, within(1e-12));
    }

    /** A quarter of 0.04 fires catch 12 people on 50 m², and the rest 2 on 10 m². */
    @Test
    void firesAreSharedAmongRoomsByWeight() {
        var tree = new EventTree(
                List.of(new Loss(0.25, 24, 50, CERTAIN, 12, 50), new Loss(0.75, 24, 50, CERTAIN, 2, 10)), 0.04, 200);
        assertThat(tree.steps()).containsExactly(2, 12);
        assertThat(IntStream.of(1, 2, 3, 10, 12, 13)
                        .mapToDouble(tree::frequencyOf)
                        .toArray())
                .containsExactly(new double[] {0.04, 0.04, 0.01, 0.01, 0.01, 0}, within(1e-12));
        assertThat(tree.collective()).isCloseTo(0.01 * 12 + 0.03 * 2, within(1e-12));
        assertThat(tree.areaBased()).isCloseTo(0.01 * 0.25 + 0.03 * 0.05, within(1e-12));
    }

    @Test
    void periodsAreSummedAndNotAveraged() {
        var tree = new EventTree(
                List.of(new Loss(1, 6, 200, CERTAIN, 20, 0), new Loss(1, 12, 10, CERTAIN, 0, 0)), 0.04, 1);
        assertThat(tree.collective()).isCloseTo(0.01 * 20, within(1e-12));
        assertThat(tree.individual()).isCloseTo(0.01 * 0.1, within(1e-12));
    }
}
