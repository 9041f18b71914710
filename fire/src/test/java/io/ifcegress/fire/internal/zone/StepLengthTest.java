package io.ifcegress.fire.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.compartments.Networks;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a five times shorter step changes. Give -Dmodel=FILE to try a fire in every room of a model. */
class StepLengthTest {
    private static final double SHORT_SHARE = 0.2;
    private static final int DURATION_S = 600;

    /** A time that changes by more than this share has moved. */
    private static final double MOVED_SHARE = 0.07;

    /** Any limit has an edge, which some layer in a large building will graze. */
    private static final int TIMES_FOR_ONE_MOVED = 500;

    /** These fires drain the lower layer of their room, and then run short of air. */
    @ParameterizedTest
    @CsvSource({"3.5, office", "3.5, packaging", "5, furniture", "5, packaging"})
    void aFireThatRunsShortOfAirBurnsAlikeAtAnyStep(double sideM, String load) throws FireFailure {
        var building = new TestBuilding("Small room");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, sideM, sideM).door("D1", 1.5, 0, 1);
        ground.room("2", "Hall", 0, -20, 30, 0).door("Exit", 30, -10, 1.8);
        Building model = Importer.read(List.of(ModelFile.of("test.ifc", building.bytes())));
        int origin = model.spaces().stream().map(Space::name).toList().indexOf("1");
        Network network = network(model, origin, FireLoad.find(load).orElseThrow());
        assertThat(releasedJ(network, 1)).isCloseTo(releasedJ(network, SHORT_SHARE), withinPercentage(5));
    }

    @TestFactory
    Stream<DynamicTest> hardlyAnyBlockingTimeOfAModelMoves() {
        return Stream.ofNullable(System.getProperty("model"))
                .map(file -> DynamicTest.dynamicTest(file, () -> compareSteps(Path.of(file))));
    }

    private static void compareSteps(Path file) throws FireFailure, IOException {
        Building model = Importer.read(List.of(ModelFile.of("model.ifc", Files.readAllBytes(file))));
        int times = 0;
        int early = 0;
        int late = 0;
        for (int origin = 0; origin < model.spaces().size(); origin++) {
            Space room = model.spaces().get(origin);
            if (Compartments.holdsSmoke(room)) {
                Network network = network(model, origin, FireLoad.usualFor(room.use()));
                double[] usualS = blockingS(network, 1);
                double[] fineS = blockingS(network, SHORT_SHARE);
                for (int i = 0; i < usualS.length; i++) {
                    times += Math.min(usualS[i], fineS[i]) < DURATION_S ? 1 : 0;
                    early += usualS[i] < (1 - MOVED_SHARE) * fineS[i] ? 1 : 0;
                    late += usualS[i] > (1 + MOVED_SHARE) * fineS[i] ? 1 : 0;
                }
            }
        }
        System.out.println("Blocking times: " + times + "; early: " + early + "; late: " + late);
        assertThat(early + late).isLessThanOrEqualTo(times / TIMES_FOR_ONE_MOVED);
    }

    private static Network network(Building model, int origin, FireLoad load) {
        return Networks.of(
                Compartments.of(model, 0.1, Finish.GYPSUM),
                new FireCase(origin, DesignFire.circular(load), FireSystems.CLOSERS_ONLY, Map.of(), DURATION_S),
                false);
    }

    private static double[] blockingS(Network network, double stepShare) throws FireFailure {
        return ZoneModel.run(network, ZoneModel.Extent.of(DURATION_S, 0), stepShare).criticalTimes().stream()
                .mapToDouble(times -> Math.min(DURATION_S, times.blockingTimeS()))
                .toArray();
    }

    private static double releasedJ(Network network, double stepShare) throws FireFailure {
        return ZoneModel.run(network, ZoneModel.Extent.of(DURATION_S, 1), stepShare)
                .series()
                .get(network.fires().get(0).compartment())
                .stream()
                .mapToDouble(sample -> sample.heatReleaseW())
                .sum();
    }
}
