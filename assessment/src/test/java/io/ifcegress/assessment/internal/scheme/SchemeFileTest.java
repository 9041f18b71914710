package io.ifcegress.assessment.internal.scheme;

import static io.ifcegress.assessment.internal.scheme.Schemes.run;
import static io.ifcegress.assessment.internal.scheme.Schemes.segment;
import static io.ifcegress.assessment.internal.scheme.Schemes.segments;
import static io.ifcegress.settings.internal.Settings.FlowModel.INDIVIDUAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.testmodels.internal.School;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeFileTest {
    @ParameterizedTest
    @EnumSource(value = Settings.FlowModel.class, mode = EnumSource.Mode.EXCLUDE, names = "HYDRAULIC")
    void segmentsThatMergeAtADoorShareIt(Settings.FlowModel model) {
        var result = segments(
                model,
                "name: left, length: 10, width: 4, people: 100, to: door",
                "name: right, length: 10, width: 4, people: 100, to: door",
                "name: door, kind: door, width: 1, to: outside");
        // 20 m² at 6.25 m²/min. The analytical model adds the walk of 10 m at 53.5 m/min.
        assertThat(result.movementTime()).isBetween(0.95 * 192, 192 + 11.3);
    }

    @Test
    void aWalkIsWhatIsLeftOfTheNextSegmentAndARouteOverridesIt() {
        var result = segments(
                INDIVIDUAL,
                "name: room, length: 5, width: 2, people: 1, to: corridor, walk: 10, groups: [{count: 1, route: [{to: back}]}]",
                "name: corridor, length: 50, width: 2, to: outside",
                "name: back, length: 30, width: 2, to: outside");
        assertThat(segment(result, "corridor").lastTime()).isCloseTo(15 * 0.6, within(0.3));
        assertThat(segment(result, "back").lastTime()).isCloseTo(35 * 0.6, within(0.3));
    }

    @Test
    void aSchemeMayBeTypedLoosely() {
        assertThat(run(INDIVIDUAL, """
                Segments:
                \t- {Name: Зал, Length: 12,5, Width: 2, People: 30, To: ЛЕСТНИЦА}
                \t- {name: лестница, kind: Stair down, length: 10, width: 1,2, to: Outside}
                """).movementTime())
                .isEqualTo(segments(
                                INDIVIDUAL,
                                "name: a, length: 12.5, width: 2, people: 30, to: b",
                                "name: b, kind: stairDown, length: 10, width: 1.2, to: outside")
                        .movementTime());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: b, length: 5, width: 2|segments.to",
                "name: b, length: 5, width: 2, to: outsde|Did you mean \"outside\"",
                "name: b, length: 5, width: 2, to: a|ring",
                "name: b, width: 2, to: outside|needs a length",
                "name: b, lenght: 5, width: 2, to: outside|segments.length",
                "name: b, length: 5, width: 1200, to: outside|segments.width",
                "name: b, length: 2, width: 2, to: outside|a walk of 3.0 m does not fit",
                "name: A, length: 5, width: 2, to: outside|already named",
                "name: outside, length: 5, width: 2, to: outside|cannot name",
                "name: b, kind: door, width: 1, people: 3, to: outside|only a width",
                "name: b, length: 5, width: 2, to: outside, walk: 2|nothing follows",
                "name: b, length: 9, width: 2, to: outside, groups: [{count: 2, distances: [2,5, 7,5]}]|out of place",
                "name: b, length: 5, width: 2, to: outside, groups: [{count: 2, profile: M5}]|M1, M2",
                "name: b, kind: stairDown, length: 5, width: 2, to: outside, groups: [{count: 1, profile: M4}]|cannot take"
            })
    void aFaultIsRefusedWithItsLine(String second, String advice) {
        assertThatThrownBy(
                        () -> segments(INDIVIDUAL, "name: a, length: 5, width: 2, people: 1, to: b, walk: 3", second))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("test.yaml, line", advice);
    }

    @Test
    void anEmptySchemeIsRefused() {
        assertThatThrownBy(() -> run(INDIVIDUAL, "")).hasMessageContaining("nobody");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evacuation: {model: individual}",
                "evacuation: {model: analytical, personArea: 0.125}",
                "evacuation: {model: stochastic, exitChoice: balanced}",
                "evacuation: {groups: [{profile: M3, share: 0.05}], phases: [{storey: 'Second*', delay: 40}]}"
            })
    void anExportedSchemeGivesTheBuildingsTimes(String yaml) {
        var files = ImportedModel.of(
                List.of(ModelFile.of("school.ifc", School.passing().bytes())));
        Settings settings = new SettingsReader().addText(yaml, "test.yaml").read();
        EvacuationResult built = Pipeline.check(files, settings, Scope.NO_FIRE).evacuation();
        EvacuationResult written = run(null, Pipeline.scheme(files, settings));
        assertThat(written.model()).isEqualTo(built.model());
        assertThat(written.people()).isEqualTo(built.people());
        assertThat(written.totalTime()).isCloseTo(built.totalTime(), within(1.0));
        assertThat(written.segments())
                .map(SegmentResult::people)
                .isEqualTo(built.segments().stream().map(SegmentResult::people).toList());
    }
}
