package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.model;
import static io.ifcegress.assessment.internal.Runs.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.testmodels.internal.RandomDesign;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of any building. {@code -Dseeds=2000} tries more of them, from {@code -DfirstSeed}. */
class NoFalsePassTest {
    /** Q_B is rounded to five figures, and a fire's steps depend on how long it is followed. */
    private static final double NOISE = 1.001;

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingThatIsNoImprovementHelps(long seed) {
        var design = new RandomDesign(seed);
        String given = design.settings("");
        Results plain = check(design.draw(), given, FireRooms.USUAL);
        var softly = new SoftAssertions();

        String kind = List.of("ROLLINGUP", "REVOLVING", "SLIDING_TO_LEFT").get((int) (seed % 3));
        Results withDoor = check(design.withDoor(kind).draw(), given, FireRooms.USUAL);
        softly.assertThat(NOISE * withDoor.risk().individual())
                .as("a door that does not count")
                .isGreaterThanOrEqualTo(plain.risk().individual());
        softly.assertThat(withDoor.evacuation().people())
                .as("people, with such a door")
                .isEqualTo(plain.evacuation().people());

        Results renamed = check(design.withUnknownName().draw(), given, FireRooms.USUAL);
        softly.assertThat(renamed.evacuation().people())
                .as("people, with an unknown name")
                .isGreaterThanOrEqualTo(plain.evacuation().people());
        List<String> unknown = Runs.findings(renamed, "use-unknown").stream()
                .flatMap(finding -> finding.guids().stream())
                .toList();
        softly.assertThat(unknown).as("the finding on an unknown name").hasSize(1);
        // Nothing tells that a nameless room is a store, whose load burns faster than furniture.
        if (plain.spaces().stream()
                .noneMatch(
                        space -> unknown.contains(space.guid()) && space.use().equals("storage"))) {
            softly.assertThat(NOISE * renamed.risk().individual())
                    .as("an unknown name")
                    .isGreaterThanOrEqualTo(plain.risk().individual());
        }

        if (plain.verdict() == Verdict.PASS) {
            softly.assertThat(plain.risk().roomsNotTried())
                    .as("rooms not tried")
                    .isZero();
            softly.assertThat(check(design.draw(), given, FireRooms.ALL).verdict())
                    .as("all rooms")
                    .isEqualTo(Verdict.PASS);
        } else {
            softly.assertThat(check(design.withCrowd(1.2 + seed % 4 * 0.4).draw(), given, FireRooms.USUAL)
                            .verdict())
                    .as("more people")
                    .isNotEqualTo(Verdict.PASS);
            String system = RandomDesign.SYSTEMS.get((int) (seed % RandomDesign.SYSTEMS.size()));
            softly.assertThat(check(design.draw(), design.settings(system), FireRooms.USUAL)
                            .verdict())
                    .as("no " + system)
                    .isNotEqualTo(Verdict.PASS);
        }

        softly.assertThat(check(redrawn(design), given, FireRooms.USUAL).verdict())
                .as("redrawn")
                .isEqualTo(plain.verdict());
        softly.assertAll();
    }

    @Test
    void aQuickCheckChoosesTheSameRoomsWhereverTheBuildingStands() {
        List<String> chosen = origins(School.passing());

        assertThat(origins(School.passing().rotated(90).movedTo(412_000.3, 6_170_000.7, 140)))
                .isEqualTo(chosen);
        assertThat(origins(School.passing().rotated(217))).isEqualTo(chosen);
    }

    private static TestBuilding redrawn(RandomDesign design) {
        var random = new SplittableRandom(design.seed() + 1);
        return design.redrawn(random.nextBoolean(), random.nextBoolean())
                .draw()
                .rotated(random.nextInt(360))
                .movedTo(random.nextDouble(-1e5, 1e5), random.nextDouble(-1e5, 1e5), random.nextInt(200));
    }

    private static List<String> origins(TestBuilding building) {
        Results results = check(building, "", FireRooms.QUICK);
        return results.risk().scenarios().stream()
                .map(fire -> fire.origin() + fire.reasons())
                .sorted()
                .toList();
    }

    private static Results check(TestBuilding building, String yaml, FireRooms rooms) {
        return Pipeline.check(
                model(building), settings(yaml), Scope.USUAL.with(rooms).as(new Scope.Draft(Set.of(), false)));
    }
}
