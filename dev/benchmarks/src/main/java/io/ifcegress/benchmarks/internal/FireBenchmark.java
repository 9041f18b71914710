package io.ifcegress.benchmarks.internal;

import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * 600 s of a fast fire, up to 2 MW, in a room at the middle of a long floor. Each 10 m of corridor has four rooms with
 * open doors, and each 100 m an exit.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FireBenchmark {
    @Param({"10", "100", "1000"})
    int compartments;

    private Network network;

    @Setup
    public void build() {
        List<Compartment> rooms = new ArrayList<>();
        List<WallVent> vents = new ArrayList<>();
        for (int corridor = 0; corridor < compartments; corridor += 5) {
            rooms.add(room(new Vec(10, 2.4, 3)));
            if (corridor > 0) {
                vents.add(WallVent.of(corridor - 5, corridor, 0, 3, 2.4));
            }
            if (corridor % 50 == 0 || corridor + 5 == compartments) {
                vents.add(WallVent.of(corridor, Network.OUTSIDE, 0, 2.1, 1.2));
            }
            for (int i = 1; i < 5; i++) {
                rooms.add(room(new Vec(5, 5, 3)));
                vents.add(WallVent.of(corridor + i, corridor, 0, 2.1, 0.9));
            }
        }
        Fire.Curve curve = DesignFire.tSquared(FireLoad.usualFor(SpaceUse.OFFICE), 46.9)
                .peakingAt(2e6)
                .onFloor(25, 1);
        var fire = new Fire(compartments / 10 * 5 + 1, 2.5, 2.5, curve);
        network = new Network(Ambient.USUAL, rooms, vents, List.of(), List.of(), List.of(fire), List.of());
    }

    private static Compartment room(Vec size) {
        return new Compartment(
                "",
                Vec.ZERO,
                size,
                Compartment.Kind.TWO_ZONE,
                Finish.GYPSUM.linings(),
                Compartment.Criteria.usual(size, 20));
    }

    @Benchmark
    public ZoneResult burn() throws FireFailure {
        return ZoneModel.run(network, ZoneModel.Extent.of(600, 0));
    }
}
