package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the people of each space fare in one evacuation. An empty space counts as holding one imagined person. */
final class Tally {
    private final EvacuationPlan plan;
    private final Criteria criteria;
    private final boolean byHeadCount;
    private final double[] blockingS;
    private final @Nullable Exposure[] worst;
    private final int[] late;
    private final Map<String, Exposure> byGroup = new TreeMap<>();
    private final Stretchers stretchers;
    private int notEvacuated;
    private @Nullable Exposure governing;
    private @Nullable Exposure worstMoving;
    private @Nullable Exposure tightest;

    /**
     * Compares an evacuation with the times at which spaces are blocked. The stranded are late whatever burns.
     *
     * @param everywhere smoke was followed through the building, so a space with no time is clear, and not unknown
     */
    Tally(
            Criteria criteria,
            Evacuation evacuation,
            Map<Integer, Double> blockedS,
            double startS,
            boolean byHeadCount,
            boolean everywhere,
            Stretchers stretchers) {
        plan = evacuation.plan();
        this.stretchers = stretchers;
        this.criteria = criteria;
        this.byHeadCount = byHeadCount;
        List<Space> spaces = plan.building().spaces();
        worst = new Exposure[spaces.size()];
        late = new int[spaces.size()];
        blockingS = new double[spaces.size()];
        for (int space = 0; space < worst.length; space++) {
            blockingS[space] = blockedS.getOrDefault(space, Double.POSITIVE_INFINITY);
            if (spaces.get(space).isUsed() && (!plan.hasWayOut(space) || plan.stranded(space) > 0)) {
                worst[space] = Exposure.stranded(criteria, space, startS);
                late[space] = Math.max(1, plan.stranded(space));
                if (plan.occupants(space) > 0) {
                    byGroup.merge(strandedGroup(space), Exposure.stranded(criteria, space, startS), Exposure::worse);
                }
            }
        }
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            Exposure exposure = exposure(evacuation, walker);
            if (everywhere || exposure.isAssessed()) {
                worst[exposure.space()] = Exposure.worse(worst[exposure.space()], exposure);
                late[exposure.space()] += exposure.cause() == Exposure.Cause.NONE ? 0 : 1;
                Scheme.Walker who = plan.scheme().walkers().get(walker);
                if (!who.probe()) {
                    byGroup.merge(who.profile().name(), exposure, Exposure::worse);
                }
            }
        }
        carry(evacuation, startS);
        sumUp();
    }

    /** Where there is a way out, it is those on wheels who cannot take it. */
    private String strandedGroup(int space) {
        return plan.population().profilesIn(space).stream()
                .filter(profile -> !plan.hasWayOut(space) || !profile.takesStairs())
                .findFirst()
                .orElse(plan.population().usual())
                .name();
    }

    /** Those who must be carried go by the way of the farthest person in their room, and all of it must stay clear. */
    private void carry(Evacuation evacuation, double startS) {
        Map<Integer, Integer> farthest = new TreeMap<>();
        for (int walker = 0;
                !stretchers.people().isEmpty()
                        && walker < plan.scheme().walkers().size();
                walker++) {
            int space = plan.start(walker).crossing().space();
            if (stretchers.people().containsKey(space)
                    && plan.scheme().walkers().get(walker).profile().takesStairs()) {
                farthest.putIfAbsent(space, walker);
            }
        }
        Map<Integer, List<Scheme.Leg>> routes = new TreeMap<>();
        farthest.forEach((space, walker) -> routes.put(space, plan.scheme().route(walker)));
        double rescueS = stretchers.rescueS(plan.scheme(), routes);
        // The staff come from the whole building, so they start with the last of its people.
        double staffS = IntStream.range(
                        0, farthest.isEmpty() ? 0 : plan.scheme().walkers().size())
                .mapToDouble(evacuation::startS)
                .reduce(0, Math::max);
        stretchers.people().forEach((space, people) -> {
            Exposure exposure = routes.getOrDefault(space, List.of()).stream()
                    .map(leg -> plan.spaceOf(leg.section()))
                    .min(Comparator.comparingDouble(place -> blockingS[place]))
                    .map(place -> new Exposure(
                            criteria,
                            space,
                            Double.isFinite(blockingS[place]) ? place : Routes.NONE,
                            rescueS,
                            staffS,
                            blockingS[place],
                            0))
                    .orElse(Exposure.stranded(criteria, space, startS));
            worst[space] = Exposure.worse(worst[space], exposure);
            late[space] += exposure.cause() == Exposure.Cause.NONE ? 0 : people;
            byGroup.merge(Stretchers.GROUP, exposure, Exposure::worse);
            tightest = exposure.place() != Routes.NONE && (tightest == null || exposure.spareS() < tightest.spareS())
                    ? exposure
                    : tightest;
        });
    }

    private int occupants(int space) {
        return plan.occupants(space) + stretchers.people().getOrDefault(space, 0);
    }

    private int people() {
        return plan.people()
                + stretchers.people().values().stream()
                        .mapToInt(people -> people)
                        .sum();
    }

    /** P_э of a space; empty if nothing on its way out was assessed. */
    OptionalDouble probability(int space) {
        Exposure exposure = worst[space];
        if (exposure == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                byHeadCount
                        ? criteria.evacuationProbability(Math.max(1, occupants(space)), late[space])
                        : exposure.probability());
    }

    /** 0.8 t_бл − (t_р + t_нэ) at the worst place on the way out of a space; infinite if none is blocked. */
    double spareS(int space) {
        Exposure exposure = worst[space];
        return exposure == null ? Double.POSITIVE_INFINITY : exposure.spareS();
    }

    /** P_э of the building. */
    double probability() {
        if (byHeadCount && people() > 0) {
            return criteria.evacuationProbability(people(), notEvacuated);
        }
        return governing == null ? criteria.bestChance() : governing.probability();
    }

    Outcome outcome(Scenario scenario, FireSpread spread, @Nullable Message failure, Outcome.Beside beside) {
        // Nobody governs if the fire room is empty, on nobody's route, and the only one assessed.
        Exposure first = governing != null
                ? governing
                : new Exposure(criteria, scenario.origin(), Routes.NONE, 0, 0, Double.POSITIVE_INFINITY, 0);
        return new Outcome(
                scenario,
                spread.only(scenario.origin(), first.place()),
                failure,
                blockingS[scenario.origin()],
                people(),
                notEvacuated,
                probability(),
                first,
                worstMoving,
                tightest,
                IntStream.range(0, worst.length)
                        .filter(space -> !scenario.sight().spaces().contains(space) && plan.occupants(space) > 0)
                        .mapToDouble(this::spareS)
                        .reduce(Double.POSITIVE_INFINITY, Math::min),
                beside,
                byGroup.entrySet().stream()
                        .map(group -> {
                            CriticalTimes times =
                                    spread.criticalTimes(group.getValue().place());
                            return new GroupLine(
                                    group.getKey(),
                                    group.getValue(),
                                    Double.isFinite(times.blockingTimeS()) ? times.governing() : null,
                                    false,
                                    1);
                        })
                        .toList(),
                null);
    }

    private void sumUp() {
        boolean empty = people() == 0;
        for (int space = 0; space < worst.length; space++) {
            Exposure exposure = worst[space];
            if (exposure != null && (occupants(space) > 0 || (empty && plan.hasWayOut(space)))) {
                notEvacuated += empty ? 0 : late[space];
                governing = Exposure.worse(governing, exposure);
                worstMoving = plan.hasWayOut(space) && plan.stranded(space) == 0
                        ? Exposure.worse(worstMoving, exposure)
                        : worstMoving;
            }
        }
    }

    private Exposure exposure(Evacuation evacuation, int walker) {
        int space = plan.start(walker).crossing().space();
        double startS = evacuation.startS(walker);
        double jamS = evacuation.longestJamS(walker);
        Exposure[] found = {
            new Exposure(
                    criteria,
                    space,
                    Routes.NONE,
                    evacuation.outsideS(walker) - startS,
                    startS,
                    Double.POSITIVE_INFINITY,
                    jamS)
        };
        evacuation.follow(walker, (place, leftS) -> {
            if (Double.isFinite(blockingS[place])) {
                var here = new Exposure(criteria, space, place, leftS - startS, startS, blockingS[place], jamS);
                found[0] = Exposure.worse(found[0], here);
                if (plan.occupants(space) > 0 && (tightest == null || here.spareS() < tightest.spareS())) {
                    tightest = here;
                }
            }
        });
        return found[0];
    }
}
