package io.ifcegress.fire.internal.compartments;

import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/**
 * An upright opening between compartments, or from one to the outside.
 *
 * @param threshold its line in plan; null if it is not placed, or if it is a cut through a corridor
 * @param door its index among the building's doors, or {@link #NO_DOOR}
 */
public record Opening(WallVent vent, @Nullable LineSegment threshold, int door, State state) {
    public static final int NO_DOOR = -1;

    /** Whether something stands in it. */
    public enum State {
        OPEN,
        SELF_CLOSING,
        SHUT
    }

    /** The share of its width that is open over time. A shut door still leaks. */
    public Schedule schedule(FireCase fire) {
        double shut = Figures.get("shutDoorLeak");
        if (state == State.OPEN
                || (state == State.SELF_CLOSING && !fire.systems().closersWork())) {
            return Schedule.ALWAYS;
        }
        List<Double> passingsS =
                state == State.SHUT ? List.of() : fire.passingsS().getOrDefault(door, List.of());
        double[] sorted =
                passingsS.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double swingS = Figures.get("doorSwing");
        double holdS = Figures.get("doorHold");
        DoubleStream.Builder timesS = DoubleStream.builder().add(0);
        DoubleStream.Builder shares = DoubleStream.builder().add(shut);
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] - sorted[i - 1] > holdS + 2 * swingS) {
                timesS.add(Math.max(0, sorted[i] - swingS)).add(sorted[i]);
                shares.add(shut).add(1);
            }
            if (i == sorted.length - 1 || sorted[i + 1] - sorted[i] > holdS + 2 * swingS) {
                timesS.add(sorted[i] + holdS).add(sorted[i] + holdS + swingS);
                shares.add(1).add(shut);
            }
        }
        return new Schedule(timesS.build().toArray(), shares.build().toArray());
    }
}
