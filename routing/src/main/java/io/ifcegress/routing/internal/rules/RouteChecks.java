package io.ifcegress.routing.internal.rules;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.text.Finding;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.geometry.internal.text.Severity;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the doors, passages and stairs that routes take against SP 1.13130. */
public final class RouteChecks {
    /** Clause 4.2.18 allows this from a room with at most one workplace. */
    private static final double LOW_EXIT_M = 1.8;

    private final EvacuationPlan plan;
    private final Ways ways;
    private final Map<Integer, WidthRules.Required> required = new TreeMap<>();
    private final BitSet tooNarrow = new BitSet();
    private final List<Finding> findings = new ArrayList<>();

    /** The class is written as in {@code F4.3}. */
    public RouteChecks(EvacuationPlan plan, String buildingClass) {
        this.plan = plan;
        ways = plan.routes().graph().ways();
        Map<Integer, EvacuationPlan.Load> taken = new TreeMap<>();
        for (EvacuationPlan.Load load : plan.loads()) {
            taken.merge(load.link(), load, (a, b) -> a.people() >= b.people() ? a : b);
            require(load, buildingClass);
        }
        List<Integer> shunned = IntStream.range(0, ways.count())
                .filter(link -> ways.isOpen(link)
                        && ways.isUnfit(link)
                        && !taken.containsKey(link)
                        && ways.get(link) instanceof Door door
                        && door.from().isSpace()
                        && plan.hasWayOut(door.from().space()))
                .boxed()
                .toList();
        if (shunned.stream().anyMatch(ways::isNarrow)) {
            // Narrowing a door until routes shun it must not clear its fault: people would still make for it.
            plan.rerouted(new Routes.Limits(Routes.NONE, Routes.NONE, false)).loads().stream()
                    .filter(load -> load.people() > 0 && ways.isNarrow(load.link()) && shunned.contains(load.link()))
                    .forEach(load -> require(load, buildingClass));
        }
        // The greatest shortfall comes first, since readers mend from the top.
        required.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        way -> ways.clearWidthM(way.getKey()) - way.getValue().widthM()))
                .forEach(way -> checkWidth(way.getKey(), way.getValue()));
        taken.values().forEach(this::checkFitness);
        if (!shunned.isEmpty()) {
            findings.add(Finding.of(
                    "routing.door-not-counted",
                    Severity.NOTE,
                    shunned.stream().map(link -> ways.get(link).guid()).toList(),
                    String.valueOf(shunned.size())));
        }
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Null for a door that no route takes. */
    public @Nullable Double requiredWidthM(int door) {
        WidthRules.Required width = required.get(door);
        return width == null ? null : width.widthM();
    }

    public boolean isTooNarrow(int door) {
        return tooNarrow.get(door);
    }

    private void require(EvacuationPlan.Load load, String buildingClass) {
        if (!(ways.get(load.link()) instanceof Stair)) {
            var exit = new WidthRules.Exit(buildingClass, room(load), plan.occupants(load.space()), load.people());
            required.merge(
                    load.link(),
                    WidthRules.of(exit),
                    (a, b) ->
                            a.widthM() > b.widthM() || (a.widthM() == b.widthM() && a.people() >= b.people()) ? a : b);
        }
    }

    private void checkWidth(int link, WidthRules.Required width) {
        double clearM = ways.clearWidthM(link);
        if (width.isMetBy(clearM)) {
            return;
        }
        Link way = ways.get(link);
        String[] words = {
            label(way),
            Message.fixed(clearM, 2),
            Message.fixed(width.widthM(), 2),
            String.valueOf(width.people()),
            rooms(way),
            String.valueOf(width.inRoom())
        };
        if (way instanceof Door) {
            boolean used = width.people() > 0;
            tooNarrow.set(link, used);
            String key = !used
                    ? "routing.door-width.empty"
                    : plan.peopleThrough(link) == 0
                            ? "routing.door-width.shunned"
                            : width.inRoom() > width.people() ? "routing.door-width.room" : "routing.door-width";
            findings.add(Finding.of(key, used ? Severity.ERROR : Severity.WARNING, List.of(way.guid()), words)
                    .citing(width.clause()));
        } else if (width.people() > 0) {
            // An open edge can be found in pieces, so its width is less sure than a door's.
            findings.add(Finding.of("routing.passage-width", Severity.WARNING, spaceGuids(way), words)
                    .citing(width.clause()));
        }
    }

    private void checkFitness(EvacuationPlan.Load load) {
        int link = load.link();
        Link way = ways.get(link);
        Severity severity = load.people() > 0 ? Severity.ERROR : Severity.WARNING;
        String people = String.valueOf(load.people());
        WidthRules.Required width = required.get(link);
        if (ways.isNarrow(link) && load.people() > 0 && (width == null || width.isMetBy(ways.clearWidthM(link)))) {
            findings.add(Finding.of(
                    "routing.undersized-way.narrow",
                    Severity.WARNING,
                    way instanceof Passage ? spaceGuids(way) : List.of(way.guid()),
                    label(way),
                    Message.fixed(ways.clearWidthM(link), 2),
                    people));
        }
        if (!(way instanceof Door door)) {
            return;
        }
        List<String> guids = List.of(door.guid());
        if (ways.isLow(link)) {
            double leastM = load.people() <= 1 ? LOW_EXIT_M : Ways.LEAST_HEIGHT_M;
            String height = Message.fixed(door.size().heightM(), 2);
            findings.add(
                    door.size().heightM() < WidthRules.TOLERATED_SHARE * leastM
                            ? Finding.of(
                                            "routing.door-height",
                                            severity,
                                            guids,
                                            door.label(),
                                            height,
                                            Message.fixed(leastM, 2),
                                            people)
                                    .citing(WidthRules.cite("4.2.18"))
                            : Finding.of(
                                    "routing.undersized-way.low",
                                    Severity.WARNING,
                                    guids,
                                    door.label(),
                                    height,
                                    people));
        }
        if (ways.isWrongKind(link)) {
            Door.Kind kind = door.operation().kind();
            // Annex A admits some sliding doors, on conditions that a model does not show.
            findings.add(Finding.of(
                            "routing.door-kind." + kind.name().toLowerCase(Locale.ROOT),
                            kind == Door.Kind.SLIDING ? Severity.WARNING : severity,
                            guids,
                            door.label(),
                            people,
                            room(load).label())
                    .citing(WidthRules.cite("4.2.3")));
        }
    }

    private Space room(EvacuationPlan.Load load) {
        return ways.building().spaces().get(load.space());
    }

    private String label(Link way) {
        if (way instanceof Door door) {
            return door.label();
        }
        return way instanceof Stair stair && !stair.name().isBlank() ? stair.name() : rooms(way);
    }

    private String rooms(Link way) {
        return spaces(way).map(Space::label).collect(Collectors.joining(" / "));
    }

    private List<String> spaceGuids(Link way) {
        return spaces(way).map(Space::guid).toList();
    }

    private Stream<Space> spaces(Link way) {
        return Stream.of(way.from(), way.to())
                .filter(Side::isSpace)
                .map(side -> ways.building().spaces().get(side.space()));
    }
}
