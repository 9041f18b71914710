package io.ifcegress.settings.internal;

import java.util.List;

/**
 * What advice may propose, and what each measure costs.
 *
 * @param effort where two entries name a measure, the later one wins
 */
public record AdviceSettings(List<Effort> effort, List<Measure> exclude) {
    static final AdviceSettings NONE = new AdviceSettings(List.of(), List.of());

    /** The weight of a measure, in any unit that is the same for all. */
    public record Effort(
            Measure measure, @Range(min = 0.001, max = 1e9) double weight) {}

    /** The kinds of change. Their usual weights are our own rough guess. */
    public enum Measure implements Choice {
        DOOR(2),
        STAIR(20),
        SWING(0.5),
        EXIT(8),
        CLOSERS(0.3),
        WARNING(10),
        EXHAUST(15),
        SPRINKLERS(40),
        PHASING(3),
        OCCUPANTS(0.5),
        HINGED(4),
        CORRIDOR_DOOR(5),
        ROOM_DOOR(4),
        SECOND_STAIR(30),
        DETECTION(8),
        FIRE_DOORS(2),
        SHARING(2);

        private final double usualWeight;

        Measure(double usualWeight) {
            this.usualWeight = usualWeight;
        }
    }

    public double weight(Measure measure) {
        return effort.stream()
                .filter(each -> each.measure() == measure)
                .mapToDouble(Effort::weight)
                .reduce(measure.usualWeight, (earlier, later) -> later);
    }
}
