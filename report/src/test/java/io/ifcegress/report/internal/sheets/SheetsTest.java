package io.ifcegress.report.internal.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class SheetsTest {
    @TempDir
    Path folder;

    @Test
    void noTagCoversAnotherOrADoor() throws IOException {
        Results results = Checks.write(Checks.NARROW_SCHOOL, folder, Checks.CHEAP_FIRES, "rules=ibc");
        Paper paper = Paper.of(results.plan(), false);
        try (var document = new PDDocument()) {
            assertThat(StoreySheet.allOf(results, paper, new Lettering(document), Words.ENGLISH))
                    .hasSize(3)
                    .allSatisfy(sheet -> {
                        assertThat(sheet.leftOut).isZero();
                        List<Envelope> boxes =
                                sheet.tags.placed.stream().map(Tags.Tag::box).toList();
                        assertThat(boxes)
                                .hasSizeGreaterThan(sheet.floor.spaces().size());
                        boxes.forEach(box ->
                                assertThat(boxes).filteredOn(box::intersects).hasSize(1));
                        sheet.floor
                                .doors()
                                .forEach(door -> assertThat(boxes)
                                        .noneMatch(
                                                new Envelope(paper.at(door.start()), paper.at(door.end()))
                                                        ::intersects));
                    });
        }
    }

    /** 10 m at 1:50 is 200 mm, and 30 ft at 1/4 in to the foot is 7.5 in. */
    @ParameterizedTest
    @CsvSource({"false, 10, 566.93, A3", "true, 9.144, 540, ANSI B"})
    void theScaleIsTrue(boolean imperial, double metres, double points, String size) {
        var building = new TestBuilding("Small").rotated(30);
        building.storey("Ground", 0).room("1", "Office", 0, 0, 10, 8).door("Exit", 0, 4, 1);
        Paper paper = Paper.of(
                Checks.write(building.writeTo(folder.resolve("m.ifc")), folder, Checks.CHEAP_FIRES)
                        .plan(),
                imperial);
        assertThat(paper.name()).isEqualTo(size);
        assertThat(paper.at(new Plan.Point(0, 0)).distance(paper.at(new Plan.Point(metres, 0))))
                .isCloseTo(points, within(0.01));
    }

    @Test
    void namesStayTextInBothFiles() throws IOException {
        var building = new TestBuilding("Дом").movedTo(5000, 7000, 0);
        building.storey("Этаж", 0)
                .room("1", "Зал\n0\nEOF %%d 室", 0, 0, 10, 8)
                .occupants(4)
                .door("Д1", 0, 4, 1);
        Results results = Checks.write(building.writeTo(folder.resolve("m.ifc")), folder, Checks.CHEAP_FIRES);
        var pdf = new ByteArrayOutputStream();
        Pdf.write(results, Words.of("ru"), pdf);
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            assertThat(document.getNumberOfPages()).isEqualTo(2);
            assertThat(new PDFTextStripper().getText(document)).contains("Зал 0 EOF %%d ?", "Масштаб 1:50", "4 / 49");
        }
        var dxf = new ByteArrayOutputStream();
        Dxf.write(results, Words.ENGLISH, dxf);
        List<String> lines = dxf.toString(StandardCharsets.US_ASCII).lines().toList();
        assertThat(lines)
                .containsOnlyOnce("EOF")
                .contains("5000.1000", "7007.9000")
                .noneMatch(line -> line.contains("%%"));
    }
}
