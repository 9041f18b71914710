package io.ifcegress.risk.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.risk.internal.Case;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeStudyTest {
    /** The corridor is blocked at 200 s: after the warned are out, and before the unwarned set off. */
    @ParameterizedTest
    @CsvSource({"1, 10", "2, 4"})
    void aFireCatchesTheNeighboursOnlyWhereTheWarningFails(String room, int neighbours) {
        Case offices = Case.offices().blocking("3", 200).withTree(new Reliabilities(0.8, 0.8, 0, 0));
        List<Loss> losses = offices.fireIn(offices.study(), room).beside().losses();

        assertThat(losses).map(loss -> loss.branch().warning()).containsExactly(true, false);
        assertThat(losses).map(Loss::casualties).containsExactly(0, neighbours);
        assertThat(losses).allMatch(loss -> loss.people() == 14 && loss.hours() == Case.HOURS_OCCUPIED);
        assertThat(losses.get(1).branch().probability()).isCloseTo(0.36, within(1e-12));
    }
}
