package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.routing.internal.Evacuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One fire, worked out for whichever systems and evacuations it is set against. For one thread. */
public final class FireRun {
    private final Fires fires;
    private final Scenario scenario;
    private final Map<Key, FireSpread> known = new HashMap<>();

    /** People affect a fire only by opening the doors that would be shut. */
    private record Key(FireSystems systems, Map<Integer, List<Double>> passingsS) {}

    public FireRun(Fires fires, Scenario scenario) {
        this.fires = fires;
        this.scenario = scenario;
    }

    /** Followed for at least the given time. */
    public FireSpread spread(FireSystems systems, Evacuation evacuation, double untilS) throws FireFailure {
        var key = new Key(systems, systems.closersWork() ? passingsS(evacuation) : Map.of());
        FireSpread spread = known.get(key);
        if (spread == null || spread.endS() < untilS) {
            spread = fires.run(new FireCase(scenario.origin(), scenario.fire(), systems, key.passingsS(), untilS));
            known.put(key, spread);
        }
        return spread;
    }

    /** The doors open for the people of all the evacuations. */
    public FireSpread sampled(FireSystems systems, List<Evacuation> evacuations, double untilS, int intervalS)
            throws FireFailure {
        Map<Integer, List<Double>> passingsS = new TreeMap<>();
        evacuations.forEach(each -> passingsS(each)
                .forEach((door, timesS) -> passingsS
                        .computeIfAbsent(door, key -> new ArrayList<>())
                        .addAll(timesS)));
        return fires.run(new FireCase(scenario.origin(), scenario.fire(), systems, passingsS, untilS, intervalS));
    }

    private Map<Integer, List<Double>> passingsS(Evacuation evacuation) {
        List<Door> doors = fires.rooms().building().doors();
        return evacuation.passingsS(
                link -> link < doors.size() && doors.get(link).operation().selfClosing());
    }

    /** t_бл of each space that is blocked. A time from the settings replaces the calculated one. */
    public Map<Integer, Double> blockingS(FireSpread spread) {
        Map<Integer, Double> blockingS = new TreeMap<>();
        spread.criticalTimes().keySet().forEach(space -> blockingS.put(space, spread.blockingS(space)));
        blockingS.putAll(fires.givenBlockingS());
        blockingS.values().removeIf(timeS -> !Double.isFinite(timeS));
        return blockingS;
    }

    /** The evacuation as people turn from what is blocked. The fire is followed until the last of them is out. */
    public Evacuation coupled(FireSystems systems, Evacuation planned) throws FireFailure {
        double untilS = planned.lastOutS();
        if (!fires.areOwn()) {
            // Another program's run cannot be made longer, so whoever is still inside at its end is caught.
            FireSpread spread = spread(systems, planned, untilS);
            Map<Integer, Double> struckS = blockingS(spread);
            IntStream.range(0, planned.plan().building().spaces().size())
                    .forEach(space -> struckS.merge(space, spread.endS(), Math::min));
            return planned.turnedBy(struckS);
        }
        while (true) {
            FireSpread spread = spread(systems, planned, untilS);
            Evacuation turned = planned.turnedBy(blockingS(spread));
            if (turned.lastOutS() <= Math.max(untilS, spread.endS())) {
                return turned;
            }
            untilS = turned.lastOutS() / fires.criteria().usableShare();
        }
    }
}
