package io.ifcegress.rules.internal;

import static io.ifcegress.rules.internal.Sketch.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.testmodels.internal.SharedCorridor;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteChecksTest {
    private final Sketch sketch = new Sketch();

    @ParameterizedTest
    @CsvSource({
        "F4.3, OFFICE, 1, 0.6, 4.2.19",
        "F4.3, OFFICE, 2, 0.8, 4.2.19",
        "F4.3, OFFICE, 49, 0.8, 4.2.19",
        "F4.3, OFFICE, 50, 1.2, 4.2.19",
        "F4.3, TOILET, 5, 0.6, 4.2.19",
        "F4.1, CLASSROOM, 15, 0.8, 4.2.19",
        "F4.1, CLASSROOM, 16, 0.9, 7.12.3",
        "F1.1, WARD, 16, 1.2, 5.1.4",
        "F4.3, CORRIDOR, 330, 2.0, 7.1.3",
        "F1.3, CORRIDOR, 330, 1.2, 4.2.19",
        "F3.6, SPORTS, 150, 2.0, 7.1.6"
    })
    void theRequiredWidthFollowsTheLoad(
            String buildingClass, SpaceUse use, int people, double requiredM, String clause) {
        sketch.door(sketch.room(use, people, 0, 0, 10, 10), OUTSIDE, 0, 5, 0.5);
        var checks = new RouteChecks(sketch.plan(), RuleBook.sp1(buildingClass));
        assertThat(checks.requiredWidthM(0)).isEqualTo(requiredM);
        Finding finding = checks.findings().get(0);
        assertThat(finding.code()).isEqualTo("door-width");
        assertThat(Objects.requireNonNull(finding.clause()).inEnglish()).endsWith(clause);
        assertThat(finding.message().inEnglish()).contains("0.50 m", Message.fixed(requiredM, 2) + " m");
        assertThat(finding.remedy().inEnglish()).contains(Message.fixed(requiredM, 2));
    }

    @ParameterizedTest
    @CsvSource({"1.14, false", "1.13, true"})
    void theLoadOfSeveralRoomsAddsUpAndFivePerCentIsTolerated(double clearM, boolean tooNarrow) {
        int corridor = sketch.room(SpaceUse.CORRIDOR, 0, 0, 0, 20, 2);
        int exit = sketch.door(corridor, OUTSIDE, 0, 1, clearM);
        sketch.door(sketch.room(SpaceUse.OFFICE, 30, 0, 2, 10, 10), corridor, 5, 2, 0.8);
        sketch.door(sketch.room(SpaceUse.OFFICE, 30, 10, 2, 20, 10), corridor, 15, 2, 0.8);
        assertThat(checks().isTooNarrow(exit)).isEqualTo(tooNarrow);
        assertThat(onDoors()).hasSize(tooNarrow ? 1 : 0);
    }

    /** Clause 4.3.3 asks for 1.2 m above 50 people. Less one leaf of 0.8 m, this corridor has 1.05 m. */
    @Test
    void theRulesCountAllWhoShareACorridor() {
        var checks = new RouteChecks(Sketch.plan(SharedCorridor.of(1.85, 40)), RuleBook.sp1("F4.3"));
        assertThat(checks.findings())
                .filteredOn(finding -> finding.code().equals("corridor-width"))
                .map(Finding::message)
                .singleElement()
                .satisfies(message -> assertThat(message.inEnglish()).contains("needs 1.20 m", "pass: 80"));
    }

    @Test
    void eachExitOfARoomForFiftyMustBeWide() {
        int hall = sketch.room(SpaceUse.OFFICE, 60, 0, 0, 10, 10);
        sketch.door(hall, OUTSIDE, 0, 5, 1);
        sketch.door(hall, OUTSIDE, 10, 5, 1.2);
        assertThat(onDoors())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.message().inEnglish()).contains("needs 1.20 m", "room for 60", "pass: 30"));
    }

    @Test
    void aCubicleDoorIsNoRouteDoor() {
        int toilets = sketch.room(SpaceUse.TOILET, 4, 0, 0, 4, 4);
        int cubicle = sketch.door(toilets, toilets, 2, 2, 0.4);
        sketch.door(toilets, OUTSIDE, 0, 2, 0.8);
        assertThat(checks().requiredWidthM(cubicle)).isNull();
        assertThat(codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "5, 1, 2.1, REVOLVING, door-kind ERROR",
        "5, 1, 2.1, LIFTING, door-kind ERROR",
        "5, 1, 2.1, SLIDING, door-kind WARNING",
        "5, 1, 1.5, HINGED, door-height ERROR",
        "5, 1, 1.85, HINGED, undersized-way WARNING",
        "1, 0.6, 2.1, HINGED, undersized-way WARNING",
        "0, 0.4, 2.1, HINGED, door-width WARNING"
    })
    void anUnfitDoorIsNeverUsedSilently(int people, double clearM, double heightM, Door.Kind kind, String expected) {
        int room = sketch.room(SpaceUse.OFFICE, people, 0, 0, 10, 4);
        sketch.door(room, OUTSIDE, 0, 2, clearM, heightM, kind);
        assertThat(sketch.plan().stranded()).isZero();
        assertThat(codes()).containsExactly(expected);
    }

    @Test
    void aRevolvingDoorIsLeftOutWhereThereIsAnother() {
        int room = sketch.room(SpaceUse.OFFICE, 20, 0, 0, 10, 4);
        sketch.door(room, OUTSIDE, 0, 2, 2, 2.1, Door.Kind.REVOLVING);
        int hinged = sketch.door(room, OUTSIDE, 10, 2, 1);
        assertThat(sketch.plan().peopleThrough(hinged)).isEqualTo(20);
        assertThat(codes()).containsExactly("door-not-counted NOTE");
    }

    @Test
    void aDoorTooNarrowToCountStillFails() {
        int room = sketch.room(SpaceUse.OFFICE, 20, 0, 0, 10, 4);
        int narrow = sketch.door(room, OUTSIDE, 0, 2, 0.6);
        sketch.door(room, OUTSIDE, 10, 2, 1);
        assertThat(sketch.plan().peopleThrough(narrow)).isZero();
        assertThat(codes()).containsExactly("door-width ERROR", "door-not-counted NOTE");
    }

    @Test
    void aNarrowOpeningIsReported() {
        int room = sketch.room(SpaceUse.OFFICE, 60, 0, 0, 10, 4);
        sketch.passage(room, OUTSIDE, 0, 1, 0, 2);
        assertThat(codes()).containsExactly("passage-width ERROR");
    }

    private RouteChecks checks() {
        return new RouteChecks(sketch.plan(), RuleBook.sp1("F4.3"));
    }

    /** These sketches have too few exits, which is another test's business. */
    private List<Finding> onDoors() {
        return checks().findings().stream()
                .filter(finding -> !finding.code().startsWith("exit-"))
                .toList();
    }

    private List<String> codes() {
        assertThat(checks().findings())
                .allSatisfy(finding -> assertThat(
                                finding.message().inEnglish() + finding.remedy().inEnglish())
                        .doesNotContain("{"));
        return onDoors().stream()
                .map(finding -> finding.code() + " " + finding.severity())
                .toList();
    }
}
