package io.ifcegress.benchmarks.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.Flow;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Places, routes and evacuates the people of RiMEA's hall: 1,000 on 30 m × 20 m, with four doors of 1 m. More people
 * get more such halls, so the number of steps stays the same and the time should grow as the people do.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FlowBenchmark {
    @Param({"1000", "10000", "100000"})
    int people;

    @Param({"INDIVIDUAL", "ANALYTICAL", "STOCHASTIC"})
    Settings.FlowModel model;

    private Routes routes;
    private List<Integer> occupants;
    private Scheme scheme;

    @Setup
    public void build() {
        var halls = new TestBuilding("Halls");
        var ground = halls.storey("Ground", 0);
        for (int i = 0; i < people / 1000; i++) {
            Room hall =
                    ground.room("" + i, "Hall", 30.0 * i, 0, 30.0 * (i + 1), 20).occupants(1000);
            for (int door = 0; door < 4; door++) {
                hall.door("Exit", 30.0 * i + (door < 2 ? 4 : 26), door % 2 * 20.0, 1.1);
            }
        }
        Building building = Importer.read(List.of(ModelFile.of("halls.ifc", halls.bytes())));
        routes = new Routes(new EvacuationGraph(new Ways(building, 0.1)), Routes.Limits.NO_FIRE);
        occupants = building.spaces().stream()
                .map(space -> space.derived() ? 0 : 1000)
                .toList();
        scheme = new EvacuationPlan(routes, occupants, 0.1).scheme();
    }

    @Benchmark
    public Flow flowAlone() {
        return model.engine().run(scheme, new double[people]);
    }

    @Benchmark
    public double evacuate() {
        return Evacuation.of(new EvacuationPlan(routes, occupants, 0.1), model.engine(), space -> 0)
                .lastOutS();
    }
}
