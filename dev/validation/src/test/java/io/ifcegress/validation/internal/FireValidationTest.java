package io.ifcegress.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class FireValidationTest {
    private static Path data() {
        return Validation.fireData().orElseGet(() -> Assumptions.abort("EGRESS_REFERENCE_DATA has no fire data"));
    }

    @Test
    void theZoneModelAgreesWithCfast() throws IOException, FireFailure {
        List<CfastComparison> cases = CfastComparison.all(data());

        assertThat(cases).hasSize(12).allSatisfy(each -> {
            boolean starved = each.name().matches(".*(sealed|ventilation-limited).*");
            assertThat(each.worst(CfastComparison.Room::temperatureError))
                    .as(each.name())
                    .isLessThan(starved ? 0.1 : 0.05);
            assertThat(each.worst(CfastComparison.Room::layerM)).as(each.name()).isLessThan(0.1);
            assertThat(each.detectorS()).as(each.name()).isLessThan(2);
        });
        // CFAST's gauge takes the cool lower walls for the hot upper ones, so heat flux blocks one corridor late.
        assertThat(cases.stream().flatMap(each -> each.rooms().stream()).filter(room -> !room.agrees()))
                .singleElement()
                .matches(room -> room.hazard() == Hazard.HEAT_FLUX && room.ourS() < room.theirS());
    }

    @Test
    void itIsAsNearToMeasuredFiresAsCfastIs() throws IOException, FireFailure {
        for (FireTests.Series series :
                List.of(FireTests.steckler(data(), true), FireTests.steckler(data(), false), FireTests.nbs(data()))) {
            for (List<FireTests.Point> points : List.of(series.riseK(), series.depthM())) {
                FireTests.Score ours = FireTests.Score.of(points, FireTests.Point::ours);
                FireTests.Score cfast = FireTests.Score.of(points, FireTests.Point::cfast);

                assertThat(Math.abs(ours.bias() - 1)).as(series.name()).isLessThan(Math.abs(cfast.bias() - 1) + 0.03);
                assertThat(ours.scatter()).as(series.name()).isLessThan(cfast.scatter() + 0.03);
            }
        }
    }
}
