package io.ifcegress.assessment.internal.basis;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.method.FireRules;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.settings.internal.FireSettings;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fires and the smoke exhaust that the settings give to spaces. */
public final class DesignFires {
    /** A t-squared fire's growth time is that to 1,055 kW, as in NFPA 72. */
    private static final double REFERENCE_W = 1_055_000;

    /** For the spaces that are given a load or a kind of fire. */
    public final Map<Integer, DesignFire> given = new TreeMap<>();

    /** The spaces whose load is given. */
    final BitSet loaded = new BitSet();

    final Map<Integer, Double> exhaustM3PerS = new TreeMap<>();

    private final IntFunction<FireLoad> usualLoad;
    private final IntFunction<FireRules> rules;
    private final double completeness;
    private final Map<String, FireLoad> ownLoads = new LinkedHashMap<>();

    /** Entries are matched on the building as imported, and apply to it as mended. */
    DesignFires(Building imported, Building mended, Settings settings, IntFunction<String> classOf, RiskMethod method) {
        rules = space -> method.fireRules(classOf.apply(space));
        completeness = method.figures().get("completeness");
        usualLoad = space -> {
            FireLoad load = FireLoad.usualFor(mended.spaces().get(space), classOf.apply(space));
            return FireLoad.find(rules.apply(space).loads().getOrDefault(load.name(), load.name()))
                    .orElseThrow()
                    .burningTo(completeness);
        };
        settings.fire().loads().forEach(this::addLoad);
        Map<Integer, FireLoad> loads = new HashMap<>();
        Map<Integer, FireSettings.Shape> shapes = new HashMap<>();
        Map<Integer, Text> places = new TreeMap<>();
        for (Settings.SpaceEntry entry : settings.spaces()) {
            String name = entry.fireLoad();
            FireSettings.Shape shape = entry.fire();
            Double exhaust = entry.smokeExhaust();
            if (name == null && shape == null && exhaust == null) {
                continue;
            }
            FireLoad load =
                    name == null ? null : load(name, entry.match().place()).burningTo(completeness);
            for (int space : entry.match().spacesOf(imported)) {
                if (mended.spaces().get(space).isUsed()) {
                    loads.compute(space, (key, earlier) -> load != null ? load : earlier);
                    shapes.compute(space, (key, earlier) -> shape != null ? shape : earlier);
                    exhaustM3PerS.compute(space, (key, earlier) -> exhaust != null ? exhaust : earlier);
                    places.compute(
                            space,
                            (key, earlier) -> load != null || shape != null
                                    ? entry.match().place()
                                    : earlier);
                }
            }
        }
        loads.keySet().forEach(loaded::set);
        places.forEach((space, place) -> given.put(
                space,
                fire(
                        loads.getOrDefault(space, usualLoad.apply(space)),
                        shapes.getOrDefault(space, FireSettings.Shape.CIRCLE),
                        place)));
    }

    /** The given fire of a space, or else the usual one. */
    DesignFire in(int space) {
        return Objects.requireNonNullElseGet(given.get(space), () -> DesignFire.circular(usualLoad.apply(space)))
                .placed(rules.apply(space).floorShare(), 0);
    }

    private void addLoad(FireSettings.Load load) {
        String name = load.name().strip().toLowerCase(Locale.ROOT);
        if (FireLoad.find(name).isPresent() || ownLoads.containsKey(name)) {
            throw new BadInputException("assessment.fire.load-twice", load.name());
        }
        ownLoads.put(
                name,
                new FireLoad(
                        load.name(),
                        "settings",
                        load.heat(),
                        Objects.requireNonNullElse(load.spread(), 0.0),
                        load.burningRate(),
                        load.smoke(),
                        load.oxygen(),
                        load.co2(),
                        load.co(),
                        load.hcl()));
    }

    private FireLoad load(String name, Text place) {
        return Optional.ofNullable(ownLoads.get(name.strip().toLowerCase(Locale.ROOT)))
                .or(() -> FireLoad.find(name))
                .orElseThrow(() -> {
                    List<String> names = Stream.concat(ownLoads.keySet().stream(), FireLoad.names().stream())
                            .toList();
                    return BadInputException.at(
                            place,
                            "assessment.no-such-fire-load",
                            name,
                            Spelling.nearest(name, names),
                            String.join(", ", names));
                });
    }

    private static DesignFire fire(FireLoad load, FireSettings.Shape shape, Text place) {
        Double peakKw = shape.peak();
        long kinds = Stream.of(shape.strip(), shape.pool(), shape.growthTime(), shape.table())
                .filter(Objects::nonNull)
                .count();
        if (kinds > 1 || (peakKw != null && shape.table() != null)) {
            throw new BadInputException("assessment.fire.two-kinds", place);
        }
        DesignFire fire = growing(load, shape, place);
        return peakKw == null ? fire : fire.peakingAt(1000 * peakKw);
    }

    private static DesignFire growing(FireLoad load, FireSettings.Shape shape, Text place) {
        if (shape.pool() != null) {
            return DesignFire.pool(load, shape.pool());
        } else if (shape.growthTime() != null) {
            return DesignFire.tSquared(load, REFERENCE_W / (shape.growthTime() * shape.growthTime()));
        } else if (shape.table() != null) {
            return tabulated(load, shape.table(), place);
        } else if (load.spreadMPerS() == 0) {
            throw BadInputException.at(place, "assessment.fire.no-spread", load.name());
        }
        return shape.strip() != null ? DesignFire.strip(load, shape.strip()) : DesignFire.circular(load);
    }

    private static DesignFire tabulated(FireLoad load, List<FireSettings.Point> points, Text place) {
        double[] timesS = points.stream().mapToDouble(FireSettings.Point::time).toArray();
        double[] watts =
                points.stream().mapToDouble(point -> 1000 * point.heatRelease()).toArray();
        if (IntStream.range(1, timesS.length).anyMatch(i -> timesS[i] <= timesS[i - 1])
                || Arrays.stream(watts).sum() == 0) {
            throw new BadInputException("assessment.fire.table", place);
        }
        return DesignFire.tabulated(load, timesS, watts);
    }
}
