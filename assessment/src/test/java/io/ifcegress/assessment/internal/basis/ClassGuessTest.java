package io.ifcegress.assessment.internal.basis;

import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.BuildingInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassGuessTest {
    /** Four rooms in a row of 12 m, entered from the south. */
    private static void home(Storey storey, String id, double x, double y, boolean named) {
        storey.room(id + "1", named ? "Hall" : "", x, y, x + 12, y + 2).door(id + " entrance", x + 6, y, 1);
        storey.room(id + "2", named ? "Living room" : "", x, y + 2, x + 4, y + 7)
                .door(id + "D2", x + 2, y + 2, 0.9);
        storey.room(id + "3", named ? "Kitchen" : "", x + 4, y + 2, x + 7, y + 7)
                .door(id + "D3", x + 5, y + 2, 0.9);
        storey.room(id + "4", named ? "Bathroom" : "", x + 7, y + 2, x + 9, y + 7)
                .door(id + "D4", x + 8, y + 2, 0.9);
        storey.room(id + "5", named ? "Bedroom" : "", x + 9, y + 2, x + 12, y + 7)
                .door(id + "D5", x + 10, y + 2, 0.9);
    }

    private static TestBuilding flats(Consumer<Storey> more) {
        var building = new TestBuilding("Block");
        Storey ground = building.storey("Ground", 0);
        home(ground, "A", 0, 0, true);
        home(ground, "B", 12, 0, true);
        ground.room("C", "Corridor", 0, -2, 24, 0).door("Exit", 0, -1, 1.4);
        more.accept(ground);
        return building;
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, MILLIMETRE, true, true", "IFC4, METRE, false, true", "IFC4, FOOT, false, false"})
    void aHouseIsOneInEveryDialect(Schema schema, LengthUnit unit, boolean named, boolean spaces) {
        TestBuilding building = new TestBuilding("Plain").schema(schema).unit(unit);
        home(building.storey("Ground", 0), "A", 0, 0, named);
        Results results = check(spaces ? building : building.withoutSpaces(), "");

        assertThat(results.building().functionalClass()).isEqualTo("F1.4");
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.assumptions())
                .anyMatch(each -> each.reason().contains(named ? "one home" : "Nothing else tells its use"));
    }

    @Test
    void aGarageMakesNoWarehouse() {
        var building = new TestBuilding("Plain");
        Storey ground = building.storey("Ground", 0);
        home(ground, "A", 0, 0, false);
        ground.room("G", "Garage", 12, 0, 19, 7).door("DG", 12, 1, 0.9);
        assertThat(withoutFire(building, "").building().functionalClass()).isEqualTo("F1.4");
    }

    @Test
    void homesSideBySideAreATerrace() {
        var building = new TestBuilding("Row");
        Storey ground = building.storey("Ground", 0);
        IntStream.range(0, 3).forEach(i -> home(ground, "H" + i, 12 * i, 0, true));
        Results results = withoutFire(building, "");

        assertThat(results.building().functionalClass()).isEqualTo("F1.4");
        assertThat(results.spaces()).extracting(SpaceResult::dwelling).containsOnly(1, 2, 3);
    }

    @Test
    void homesOnOneCorridorAreFlats() {
        Results results = withoutFire(flats(ground -> {}), "");

        assertThat(results.building().functionalClass()).isEqualTo("F1.3");
        assertThat(space(results, "C").dwelling()).isNull();
        assertThat(space(results, "A1").dwelling())
                .isEqualTo(space(results, "A5").dwelling())
                .isNotEqualTo(space(results, "B1").dwelling());
    }

    @Test
    void onlyTheBurningFlatsEntranceStandsOpen() {
        String fire = "risk: {automaticScenarios: false, scenarios: [{origin: A2}], eventTree: false}\n";
        Results usual = check(flats(ground -> {}), fire);
        Results open = check(flats(ground -> {}), fire + "doors: [{match: B entrance, inFire: open}]");

        assertThat(space(usual, "C").blockingTime()).isLessThan(300);
        assertThat(Objects.requireNonNullElse(space(usual, "B1").blockingTime(), 600.0))
                .isGreaterThan(1.3 * space(open, "B1").blockingTime());
    }

    @Test
    void aShopUnderTheSameRoofHasItsOwnClassAndStartTime() {
        Results results = withoutFire(
                flats(ground -> ground.room("S", "Shop", 24, -2, 32, 7).door("Shop door", 32, 2, 1.4)),
                "protection: {warning: type2}");

        assertThat(results.building().functionalClass()).isEqualTo("F1.3");
        assertThat(results.building().parts())
                .containsExactly(new BuildingInfo.Part(
                        "F3.1", List.of(space(results, "S").guid())));
        // Order 382 gives 3 minutes in a shop, and 6 in flats.
        assertThat(space(results, "S").egressTime()).isBetween(180.0, 220.0);
        assertThat(space(results, "A5").egressTime()).isBetween(360.0, 400.0);
    }

    @ParameterizedTest
    @CsvSource({"true, is a hotel", "false, is a hostel"})
    void manyBedroomsAreAHotelOrAHostel(boolean bathrooms, String reason) {
        var building = new TestBuilding("Lodging");
        Storey ground = building.storey("Ground", 0);
        ground.room("C", "Corridor", 0, 0, 40, 2).door("Exit", 0, 1, 1.4);
        for (int i = 0; i < 10; i++) {
            ground.room("R" + i, "Bedroom", 4 * i, 2, 4 * i + 4, 6).door("D" + i, 4 * i + 2, 2, 1);
            if (bathrooms) {
                ground.room("B" + i, "Bathroom", 4 * i, 6, 4 * i + 4, 8).door("E" + i, 4 * i + 2, 6, 0.9);
            }
        }
        Results results = withoutFire(building, "");

        assertThat(results.building().functionalClass()).isEqualTo("F1.2");
        assertThat(results.assumptions()).anyMatch(each -> each.reason().contains(reason));
    }
}
