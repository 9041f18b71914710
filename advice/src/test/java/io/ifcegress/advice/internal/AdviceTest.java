package io.ifcegress.advice.internal;

import static io.ifcegress.advice.internal.Designs.advise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.settings.internal.SettingsWriter;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final String CROWDED =
            "spaces: [{match: Hall, use: office, occupants: 45}, {match: Corridor, blockingTime: 170}]\n";
    private static final String PROTECTED = "protection: {warning: type3}\n";
    private static final String ONLY_DOORS_AND_WARNING =
            "advice: {exclude: [stair, swing, exit, closers, exhaust, sprinklers, phasing, occupants, hinged, corridorDoor, roomDoor, secondStair, detection, fireDoors, sharing]}\n";

    /** Every width of three doors, with and without a voice warning, is checked apart from the search. */
    @Test
    void theFirstOptionIsTheOptimum() {
        String given = CROWDED + ONLY_DOORS_AND_WARNING + "fire: {model: analytical}\nprotection: {warning: type2}\n";
        TestBuilding building = offices();
        ImportedModel imported = ImportedModel.of(List.of(ModelFile.of("test.ifc", building.bytes())));
        List<Double> widths = List.of(0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.4);
        double least = Double.POSITIVE_INFINITY;
        for (boolean voice : List.of(false, true)) {
            for (double office : widths) {
                for (double hall : widths) {
                    for (double exit : List.of(1.3, 1.4, 1.6, 1.8, 2.0, 2.4)) {
                        double effort = (voice ? 10 : 0)
                                + doorEffort(0.9, office)
                                + doorEffort(0.9, hall)
                                + doorEffort(1.3, exit);
                        Settings changed = new SettingsReader()
                                .addText(given, "given")
                                .addText(
                                        "doors: [{match: D1, clearWidth: %s}, {match: D2, clearWidth: %s}, {match: East, clearWidth: %s}]\nprotection: {warning: %s}"
                                                .formatted(office, hall, exit, voice ? "type3" : "type2"),
                                        "tried")
                                .read();
                        if (effort < least
                                && Pipeline.check(imported, changed, Scope.USUAL.as(new Scope.Draft(Set.of(), false)))
                                                .verdict()
                                        == Verdict.PASS) {
                            least = effort;
                        }
                    }
                }
            }
        }
        Advice.Option best = advise(building, given).options().get(0);
        assertThat(best.changes()).extracting(Advice.Change::measure).contains("warning", "door");
        assertThat(best.effort()).isCloseTo(least, within(1e-6));
    }

    @Test
    void optionsDifferPassAndHoldNothingThatCanBeDropped() {
        String given = CROWDED + PROTECTED + "fire: {model: analytical}\n";
        List<Advice.Option> options = advise(offices(), given).options();
        assertThat(options).hasSize(3).isSortedAccordingTo(Comparator.comparingDouble(Advice.Option::effort));
        assertThat(options)
                .extracting(option ->
                        option.changes().stream().map(Advice.Change::measure).collect(Collectors.toSet()))
                .doesNotHaveDuplicates();
        for (Advice.Option option : options) {
            assertThat(Designs.check(offices(), option.settings()).verdict()).isEqualTo(Verdict.PASS);
            for (Advice.Change dropped : option.changes()) {
                var reader = new SettingsReader().addText(given, "given");
                option.changes().stream()
                        .filter(change -> !change.equals(dropped))
                        .forEach(change -> reader.addText(change.settings(), "change"));
                assertThat(Designs.check(offices(), SettingsWriter.yaml(reader.read()))
                                .verdict())
                        .isEqualTo(Verdict.FAIL);
            }
        }
    }

    @Test
    void theWeightsDecideTheOrder() {
        String given =
                CROWDED + PROTECTED + "fire: {model: analytical}\nadvice: {effort: [{measure: %s, weight: 0.001}]}";
        for (String measure : List.of("exit", "occupants", "door")) {
            assertThat(advise(offices(), given.formatted(measure))
                            .options()
                            .get(0)
                            .changes())
                    .extracting(Advice.Change::measure)
                    .containsOnly(measure);
        }
    }

    @Test
    void smokeIsKeptFromACorridorAndWeakProtectionIsMadeGood() {
        assertThat(advise(offices(), "protection: {suppression: none, warning: type3}")
                        .options()
                        .get(0)
                        .changes())
                .extracting(Advice.Change::measure)
                .containsExactly("sprinklers");
        assertThat(advise(
                                offices(),
                                "protection: {suppression: compliant, warning: type3}\nspaces: [{match: Office, fireLoad: cables}]")
                        .options()
                        .get(0)
                        .changes())
                .extracting(Advice.Change::measure)
                .containsExactly("closers");
    }

    @Test
    void whatNoMeasureMendsIsLeftWithTheNearestOption() {
        TestBuilding building = offices();
        building.storey("Upper", 3).room("9", "Office", 0, 0, 6, 8).occupants(2);
        Advice advice = advise(
                building,
                "protection: {suppression: compliant, warning: type3}\ndoors: [{match: D1, clearWidth: 0.7}]");
        assertThat(advice.options()).singleElement().satisfies(nearest -> {
            assertThat(nearest.changes()).extracting(Advice.Change::measure).containsExactly("door");
            assertThat(nearest.after().verdict()).isEqualTo(Verdict.INCOMPLETE);
            assertThat(nearest.after().errors()).extracting(FindingResult::code).containsExactly("no-way-out");
        });
    }

    /** SP 1.13130 asks for 1.2 m once 50 people pass, and the hall's door is 0.9 m. */
    @Test
    void aRoomsGreatestSafeOccupancyIsTheLastThatPasses() {
        Advice.Capacity hall = advise(
                        offices(), "spaces: [{match: Hall, use: office, occupants: 60}, {match: Office, occupants: 0}]")
                .capacities()
                .get(0);
        assertThat(hall.greatestSafe()).isEqualTo(49);

        String settings = "spaces: [{match: '115', occupants: %d}]";
        int most = advise(School.passing(), "").capacities().get(0).greatestSafe();
        assertThat(Designs.check(School.passing(), settings.formatted(most)).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Designs.check(School.passing(), settings.formatted(most + 1)).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aStairCanBeWidenedAndASwingReversed() {
        Results results = Designs.check(
                School.passing(),
                "stairs: [{match: '*', width: 2}]\ndoors: [{match: D203, reverseSwing: true}]",
                FireRooms.NONE);
        assertThat(results.stairs()).extracting(StairResult::width).containsOnly(2.0);
        assertThat(Designs.door(results, "D203").swing())
                .isNotNull()
                .isNotEqualTo(Designs.door(Designs.check(School.passing(), "", FireRooms.NONE), "D203")
                        .swing());
    }

    /** With a second exit, as a storey for more than 20 people needs. The hall's people take it. */
    private static TestBuilding offices() {
        return Offices.with(ground -> {
            var lobby = ground.room("4", "Lobby", 14, 0, 17, 2);
            lobby.door("D4", 14, 1, 1.4).opensInwards();
            lobby.door("East", 17, 1, 1.4);
        });
    }

    private static double doorEffort(double fromM, double toM) {
        return toM > fromM ? 2 * (1 + toM - fromM) : 0;
    }
}
