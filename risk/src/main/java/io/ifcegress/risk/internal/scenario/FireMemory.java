package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireSpread;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fires that have been worked out in one building, for other studies of it in which only the people's times differ. */
public final class FireMemory {
    /** Keeps nothing. */
    public static final FireMemory NONE = new FireMemory(false);

    private final boolean keeps;
    private final Map<Key, FireSpread> known = new ConcurrentHashMap<>();

    private record Key(int origin, FireSystems systems, Map<Integer, List<Double>> passingsS) {}

    private FireMemory(boolean keeps) {
        this.keeps = keeps;
    }

    public static FireMemory empty() {
        return new FireMemory(true);
    }

    /** One that recalls the same fires and adds none, so that what it gives does not depend on the order of threads. */
    public FireMemory frozen() {
        var frozen = new FireMemory(false);
        frozen.known.putAll(known);
        return frozen;
    }

    @Nullable
    FireSpread recall(FireCase fire) {
        FireSpread spread = known.get(new Key(fire.origin(), fire.systems(), fire.passingsS()));
        return spread != null && spread.endS() >= fire.durationS() ? spread : null;
    }

    void keep(FireCase fire, FireSpread spread) {
        if (keeps) {
            // Most spaces of a large building are never blocked, and need no entry.
            int[] blocked = spread.criticalTimes().keySet().stream()
                    .mapToInt(space -> space)
                    .filter(space -> Double.isFinite(spread.blockingS(space)))
                    .toArray();
            known.put(new Key(fire.origin(), fire.systems(), fire.passingsS()), spread.only(blocked));
        }
    }
}
