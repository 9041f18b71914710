package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireSpread;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fires that have been worked out in one building, for other studies of it in which only the people's times differ. */
public final class FireMemory {
    /** Keeps nothing. */
    public static final FireMemory NONE = new FireMemory(false, Shelf.NONE);

    private final boolean keeps;
    private final Map<Key, FireSpread> known = new ConcurrentHashMap<>();

    private record Key(int origin, FireSystems systems, Map<Integer, List<Double>> passingsS) {}

    private final Shelf shelf;

    private FireMemory(boolean keeps, Shelf shelf) {
        this.shelf = shelf;
        this.keeps = keeps;
    }

    /** An empty one, which also looks on a shelf and fills it. */
    public static FireMemory on(Shelf shelf) {
        return new FireMemory(true, shelf);
    }

    /** One that recalls the same fires and adds none, so that what it gives does not depend on the order of threads. */
    public FireMemory frozen() {
        var frozen = new FireMemory(false, Shelf.NONE);
        frozen.known.putAll(known);
        return frozen;
    }

    @Nullable
    FireSpread recall(FireCase fire) {
        FireSpread spread = known.get(new Key(fire.origin(), fire.systems(), fire.passingsS()));
        if (spread != null && spread.endS() >= fire.durationS()) {
            return spread;
        }
        FireSpread shelved = shelf.recall(() -> nameOf(fire), FireSpread.class);
        if (shelved != null) {
            known.put(new Key(fire.origin(), fire.systems(), fire.passingsS()), shelved);
        }
        return shelved;
    }

    private static String nameOf(FireCase fire) {
        return "fire "
                + UUID.nameUUIDFromBytes((fire.origin() + " " + fire.systems() + fire.passingsS() + fire.durationS())
                        .getBytes(StandardCharsets.UTF_8));
    }

    void keep(FireCase fire, FireSpread spread) {
        if (keeps) {
            // Most spaces of a large building are never blocked, and need no entry.
            int[] blocked = spread.criticalTimes().keySet().stream()
                    .mapToInt(space -> space)
                    .filter(space -> Double.isFinite(spread.blockingS(space)))
                    .toArray();
            known.put(new Key(fire.origin(), fire.systems(), fire.passingsS()), spread.only(blocked));
            shelf.keep(() -> nameOf(fire), () -> spread.only(blocked));
        }
    }
}
