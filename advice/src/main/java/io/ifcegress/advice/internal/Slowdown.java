package io.ifcegress.advice.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a change that should help makes the building slower to empty. */
public final class Slowdown {
    /** A smaller rise is within the flow models' own scatter. */
    private static final double NOTABLE_SHARE = 0.05;

    private static final double NOTABLE_S = 2;

    private Slowdown() {}

    /** The longest movement time that counts as no rise. A time that left people out is no measure. */
    static double allowedS(Results before) {
        Double movementS = before.evacuation().movementTime();
        return movementS == null || before.evacuation().stranded() > 0
                ? Double.POSITIVE_INFINITY
                : movementS + Math.max(NOTABLE_S, NOTABLE_SHARE * movementS);
    }

    /** Empty if the movement time has not risen, or if there are more people. */
    public static Optional<Message> between(Results before, Results after) {
        Double fromS = before.evacuation().movementTime();
        Double toS = after.evacuation().movementTime();
        if (fromS == null
                || toS == null
                || toS <= allowedS(before)
                || after.evacuation().people() > before.evacuation().people()) {
            return Optional.empty();
        }
        Map<String, DoorResult> earlier = before.doors().stream()
                .collect(Collectors.toMap(DoorResult::guid, door -> door, (first, second) -> first));
        Message cause = after.doors().stream()
                .max(Comparator.comparingDouble(door -> queueS(door) - queueS(earlier.get(door.guid()))))
                .filter(door -> queueS(door) > queueS(earlier.get(door.guid())))
                .map(door -> atDoor(earlier.get(door.guid()), door))
                .orElse(Message.of("advice.slower.routes"));
        return Optional.of(Message.of("advice.slower", Text.decimal(fromS, 0), Text.decimal(toS, 0), cause));
    }

    private static Message atDoor(@Nullable DoorResult before, DoorResult after) {
        int people = before == null ? 0 : before.people();
        return after.people() > people
                ? Message.of(
                        "advice.slower.nearest",
                        Text.verbatim(after.label()),
                        Text.whole(after.people()),
                        Text.whole(people))
                : Message.of(
                        "advice.slower.queue",
                        Text.verbatim(after.label()),
                        Text.decimal(queueS(after), 0),
                        Text.decimal(queueS(before), 0));
    }

    private static double queueS(@Nullable DoorResult door) {
        return door == null ? 0 : Objects.requireNonNullElse(door.queueTime(), 0.0);
    }
}
