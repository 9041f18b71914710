package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The widths of corridors and stairs, against those who pass. */
final class WidthChecks {
    /** People are spread over all of a room's floor, so one or two may stand behind a column, where no way leads. */
    private static final int NOOK_PEOPLE = 2;

    private final Traffic traffic;
    private final Audit audit;
    private final Map<Integer, Limit> stairs = new HashMap<>();

    /** By link, each stair that people take, as its width rule sees it. */
    final Map<Integer, Capacities.Way> flights = new HashMap<>();

    private record Shortfall(String key, EvacuationPlan.Stretch stretch, double widthM, Limit limit) {
        double metres() {
            return limit.value() - widthM;
        }
    }

    WidthChecks(Traffic traffic, Audit audit) {
        this.traffic = traffic;
        this.audit = audit;
    }

    /** 0 for a stair that nobody takes. Ask after {@link #checkStairs}. */
    double requiredOfStairM(int link) {
        Limit limit = stairs.get(link);
        return limit == null ? 0 : limit.value();
    }

    /** Each space is reported once, where it falls furthest short. */
    void checkCorridors() {
        boolean lessLeaves = audit.limit(Rule.LEAF_DEDUCTION, new Case(SpaceUse.CORRIDOR))
                .filter(limit -> limit.value() > 0)
                .isPresent();
        Map<Integer, Shortfall> worst = new TreeMap<>();
        for (EvacuationPlan.Stretch stretch : traffic.plan.stretches()) {
            int space = stretch.space();
            Space room = traffic.space(space);
            boolean nook = !traffic.zoning.isCirculation(space) && stretch.people() <= NOOK_PEOPLE;
            if (stretch.people() == 0
                    || nook
                    || (room.interior().seats() > 0 && stretch.widthM() < Ways.LEAST_WIDTH_M)) {
                // The gaps between rows of seats have a rule of their own.
                continue;
            }
            boolean whole = traffic.zoning.isCorridor(space) && stretch.widthM() == traffic.graph.clearWidthM(space);
            double widthM = whole && !lessLeaves ? traffic.graph.floorWidthM(space) : stretch.widthM();
            String key = !whole
                    ? "corridor-width.neck"
                    : widthM < traffic.graph.floorWidthM(space) ? "corridor-width.leaves" : "corridor-width";
            Case at = Case.in(room)
                    .with(Fact.PEOPLE, stretch.people())
                    .with(Fact.STOREY_PEOPLE, stretch.storeyPeople())
                    .with(Fact.LENGTH, traffic.graph.floorAreaM2(space) / traffic.graph.floorWidthM(space));
            audit.limit(Rule.CORRIDOR_WIDTH, at)
                    .filter(limit -> !audit.isMet(limit, widthM))
                    .ifPresent(limit -> worst.merge(
                            space,
                            new Shortfall(key, stretch, widthM, limit),
                            (a, b) -> a.metres() >= b.metres() ? a : b));
        }
        worst.values().stream()
                .sorted(Comparator.comparingDouble(Shortfall::metres).reversed())
                .forEach(each -> audit.breach(
                        each.key(),
                        severity(each),
                        List.of(traffic.space(each.stretch().space()).guid()),
                        each.widthM(),
                        each.limit(),
                        traffic.space(each.stretch().space()).label(),
                        String.valueOf(each.stretch().people())));
    }

    /** A neck may have a way round it that routes do not need, so it is only a warning outside a corridor. */
    private Severity severity(Shortfall shortfall) {
        return traffic.zoning.isCorridor(shortfall.stretch().space()) ? Severity.ERROR : Severity.WARNING;
    }

    /** The map gives, for each stairwell, the widest that a door into it must be. */
    void checkStairs(Map<Integer, Double> doorsIntoM, double groundZ) {
        var building = traffic.ways.building();
        var onStorey = new int[building.storeys().size()];
        double topZ = groundZ;
        for (int space = 0; space < traffic.spaceCount(); space++) {
            onStorey[traffic.zoning.storeyOf(space)] += traffic.plan.occupants(space);
            topZ = traffic.plan.occupants(space) > 0
                    ? Math.max(topZ, traffic.space(space).floorZ())
                    : topZ;
        }
        for (int link :
                IntStream.range(traffic.ways.ofStair(0), traffic.ways.count()).toArray()) {
            int people = traffic.plan.peopleThrough(link);
            if (people == 0 || !(traffic.ways.get(link) instanceof Stair stair)) {
                continue;
            }
            // Steps within a storey are a part of its corridors.
            boolean inCorridor = stair.ramp() || !Zoning.climbsAStorey(stair);
            int entered = traffic.outOf(stair.to().space()).stream().anyMatch(load -> load.link() == link)
                    ? stair.to().space()
                    : stair.from().space();
            Map<Integer, Integer> byStorey = traffic.byStorey(link);
            Case at = new Case(SpaceUse.STAIR, entered >= 0 ? traffic.space(entered) : null)
                    .with(Fact.PEOPLE, people)
                    .with(Fact.STOREY_PEOPLE, traffic.storeyPeople(link))
                    .with(Fact.LENGTH, stair.lengthM())
                    .with(
                            Fact.FULLEST_STOREY,
                            byStorey.keySet().stream()
                                    .mapToInt(storey -> onStorey[storey])
                                    .max()
                                    .orElse(0))
                    .with(Fact.STOREYS, byStorey.size())
                    .with(Fact.DWELLINGS, traffic.mostDwellingsOfAStorey(link))
                    .with(Fact.DOOR_REQUIRED, doorsIntoM.getOrDefault(entered, 0.0))
                    .with(Fact.HEIGHT, topZ - groundZ);
            boolean inWell = entered >= 0 && traffic.zoning.isStairSpace(entered) && !stair.ramp();
            Rule rule = inCorridor && !inWell ? Rule.CORRIDOR_WIDTH : Rule.STAIR_WIDTH;
            double clearM = clearWidthM(stair, at);
            flights.put(link, new Capacities.Way(rule, at, clearM));
            audit.limit(rule, at).ifPresent(limit -> checkStair(link, stair, clearM, limit, people));
        }
    }

    /** Less whatever the handrails take beyond what the code allows them on each side. */
    private double clearWidthM(Stair stair, Case at) {
        return stair.widthM()
                - audit.limit(Rule.HANDRAIL_ALLOWANCE, at)
                        .map(allowed -> Math.max(0, stair.build().handrailsM().getAsDouble() - 2 * allowed.value()))
                        .orElse(0.0);
    }

    private void checkStair(int link, Stair stair, double clearM, Limit limit, int people) {
        stairs.put(link, limit);
        if (!audit.isMet(limit, clearM)) {
            audit.breach(
                    audit.isMet(limit, stair.widthM()) ? "stair-width.handrails" : "stair-width",
                    Severity.ERROR,
                    List.of(stair.guid()),
                    clearM,
                    limit,
                    traffic.ways.label(link),
                    String.valueOf(people),
                    traffic.rooms(stair));
        }
    }
}
