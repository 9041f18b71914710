package io.ifcegress.assessment.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.internal.Runs;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is shown must be what was calculated. */
class PlaybackTest {
    private final Results results = Runs.check(Runs.offices(), Runs.TEACHING_CASE);

    @Test
    void everyoneWalksFromTheirRoomToTheExit() {
        Playback.Run run = results.playback().runs().get(0);

        assertThat(run.remaining()).startsWith(14).endsWith(0).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(run.tracks()).hasSize(14).allSatisfy(track -> {
            assertThat(track.times()).isSorted().hasSize(track.paths().size() + 1);
            List<Plan.Point> last = results.playback()
                    .paths()
                    .get(track.paths().get(track.paths().size() - 1))
                    .line();
            // The exit is at (0, 1).
            assertThat(last.get(last.size() - 1).x()).isBetween(-1.0, 0.0);
        });
        assertThat(run.tracks().stream()
                        .flatMap(track -> track.times().stream())
                        .max(Double::compare))
                .contains(results.evacuation().totalTime());
    }

    @Test
    void theWorstFireIsBlockedWhenTheStudySaysAndLeavesTheMarginThatItsFormulaGives() {
        RiskResult.Scenario worst = results.risk().scenarios().get(0);
        Playback.Run run = results.playback().runs().get(1);
        Playback.Hazards room = run.hazards().get(0);

        assertThat(results.spaces().get(room.space()).guid()).isEqualTo(worst.origin());
        assertThat(run.smoke())
                .filteredOn(smoke -> smoke.space() == room.space())
                .singleElement()
                .satisfies(smoke -> assertThat(smoke.blockingTime()).isCloseTo(worst.blockingTime(), within(0.1)));
        double dimS = run.interval()
                * room.visibility().stream()
                        .takeWhile(sightM -> sightM > worst.fire().visibilityLimit())
                        .count();
        assertThat(dimS).isCloseTo(worst.fire().criticalTimes().visibility(), within(run.interval() + 1));
        RiskResult.Governing who = worst.governing();
        assertThat(results.spaces().stream()
                        .filter(space -> space.guid().equals(who.space()))
                        .map(SpaceResult::safetyMargin))
                .singleElement()
                .satisfies(marginS -> assertThat(marginS)
                        .isCloseTo(0.8 * who.blockingTime() - who.startTime() - who.movementTime(), within(0.2)));
    }
}
