package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only automatic sprinklers throughout the building count. */
class SprinklersTest {
    private static final String SET = "Pset_FireSafety";

    private final TestBuilding building = new TestBuilding("Sprinklers").property(SET, "SprinklerProtection", true);
    private final Storey ground = building.storey("Ground", 0);
    private final Room office = ground.room("1", "Office", 0, 0, 6, 6);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void thoseThatAreNotAutomaticDoNotCountWhereverThatIsSaid(int place) {
        List.of(building, ground, office).get(place).property(SET, "SprinklerProtectionAutomatic", false);
        Imported imported = Imported.of(building);

        assertThat(imported.building().sprinklered()).isFalse();
        assertThat(imported.codes()).contains("sprinklers-not-automatic");
    }

    @Test
    void aStoreyWithoutThemForfeitsThemAndAToiletDoesNot() {
        ground.room("2", "WC", 6, 0, 8, 6).property(SET, "SprinklerProtection", false);
        assertThat(Imported.of(building).building().sprinklered()).isTrue();

        ground.property(SET, "SprinklerProtection", false);
        assertThat(Imported.of(building).building().sprinklered()).isFalse();
    }
}
