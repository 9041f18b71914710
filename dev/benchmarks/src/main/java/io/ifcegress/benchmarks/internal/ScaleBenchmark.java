package io.ifcegress.benchmarks.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.testmodels.internal.Tower;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Imports and routes a tower of 200 offices and one of 2,000. With {@code -prof gc} it gives their memory too. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ScaleBenchmark {
    @Param({"5", "50"})
    int storeys;

    private byte[] ifc;
    private Building building;
    private List<Integer> occupants;

    @Setup
    public void build() {
        ifc = Tower.of(storeys).bytes();
        building = importing();
        occupants = building.spaces().stream()
                .map(space -> space.occupancy().people())
                .map(people -> people == null ? 0 : people)
                .toList();
    }

    @Benchmark
    public Building importing() {
        return Importer.read(List.of(ModelFile.of("tower.ifc", ifc)));
    }

    /** The graph, the routes, and everybody's place on them. */
    @Benchmark
    public EvacuationPlan routing() {
        var routes = new Routes(new EvacuationGraph(new Ways(building, 0.1)), Routes.Limits.NO_FIRE);
        return new EvacuationPlan(routes, occupants, 0.1);
    }
}
