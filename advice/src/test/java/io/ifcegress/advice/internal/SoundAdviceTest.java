package io.ifcegress.advice.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.testmodels.internal.RandomDesign;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dseeds=2000} tries more buildings. Advice takes some hundred checks, so one seed in ten is tried. */
class SoundAdviceTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 8)).filter(seed -> seed % 10 == 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anOptionThatIsSaidToPassPassesWithAFireInEveryRoom(long seed) {
        var design = new RandomDesign(seed);

        Advice advice = Designs.advise(design.draw(), design.settings(""), FireRooms.QUICK);

        assertThat(advice.before().verdict())
                .isEqualTo(Designs.check(design.draw(), design.settings(""), FireRooms.ALL)
                        .verdict());
        assertThat(advice.options())
                .allSatisfy(option -> assertThat(option.after().verdict())
                        .isEqualTo(Designs.check(design.draw(), option.settings(), FireRooms.ALL)
                                .verdict()));
    }
}
