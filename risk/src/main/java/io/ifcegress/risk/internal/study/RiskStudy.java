package io.ifcegress.risk.internal.study;

import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.tree.Loss;
import io.ifcegress.risk.internal.tree.TreeStudy;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.UncountedWays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs every scenario, and gathers Q_B for each space and for the building. */
public final class RiskStudy {
    private final List<Spread> spreads;
    private final UncountedWays uncounted;

    private final List<Scenario> scenarios;
    private final BitSet taken = new BitSet();
    private final Inputs inputs;
    private final BitSet onSomeRoute = new BitSet();
    private final List<Outcome> outcomes;
    private final double[] leastProbability;
    private final double[] leastBlockingS;
    private final double[] leastSpareS;

    /** One way of spreading the people: their routes with no fire, and by only those ways that count in one. */
    private record Spread(EvacuationPlan usual, EvacuationPlan counted) {}

    /**
     * What a study needs besides the building and its people.
     *
     * @param tree null for no event tree
     * @param order1140 null for no preview
     * @param brief fires are followed only as long as Q_B needs, and nobody is counted as caught
     * @param doorsOpenShare the weight of a second run of each fire, with the doors open that should be shut
     */
    public record Inputs(
            RiskFormula formula,
            FlowModel flowModel,
            Fires fires,
            Starts starts,
            @Nullable TreeStudy tree,
            @Nullable Order1140Preview order1140,
            boolean brief,
            double doorsOpenShare,
            Stretchers stretchers) {}

    /**
     * Before and after each scenario, {@code progress} is told how many are done. It may throw to break the study off.
     *
     * @param plans one for each way of spreading the people, the usual one first. Each fire meets them all.
     */
    public RiskStudy(
            List<EvacuationPlan> plans,
            UncountedWays uncounted,
            List<Scenario> scenarios,
            Inputs inputs,
            IntConsumer progress) {
        this.uncounted = uncounted;
        spreads = plans.stream()
                .map(plan -> new Spread(
                        plan,
                        uncounted.isEmpty()
                                ? plan
                                : plan.rerouted(new Routes.Limits(Routes.NONE, Routes.NONE, true, uncounted))))
                .toList();
        this.inputs = inputs;
        spreads.stream()
                .flatMap(spread -> spread.counted().loads().stream())
                .filter(load -> !load.leadsOutside())
                .forEach(load -> onSomeRoute.set(load.nextSpace()));
        leastBlockingS = new double[plans.get(0).building().spaces().size()];
        leastProbability = new double[leastBlockingS.length];
        Arrays.fill(leastBlockingS, Double.POSITIVE_INFINITY);
        Arrays.fill(leastProbability, Double.POSITIVE_INFINITY);
        leastSpareS = leastProbability.clone();
        var done = new AtomicInteger();
        List<Outcome> inOrder = scenarios.parallelStream()
                .map(scenario -> {
                    progress.accept(done.get());
                    Outcome outcome = worstVariant(inputs.starts().detected(scenario, inputs.fires()));
                    progress.accept(done.incrementAndGet());
                    return outcome;
                })
                .toList();
        this.scenarios = inOrder.stream().map(Outcome::scenario).toList();
        outcomes = inOrder.stream().sorted(Outcome.WORST_FIRST).toList();
    }

    /** With no fire. */
    public EvacuationPlan plan() {
        return spreads.get(0).usual();
    }

    /** With no fire, but by only those ways that count in one. */
    public EvacuationPlan countedPlan() {
        return spreads.get(0).counted();
    }

    /** The most people who cross a link with no fire. */
    int peopleThrough(int link) {
        return most(spread -> spread.usual().peopleThrough(link));
    }

    /** Those of a space who have no way out in a fire but by doors that do not count. */
    int trapped(int space) {
        return most(spread -> spread.counted().stranded(space) - spread.usual().stranded(space));
    }

    /** The same in the whole building. */
    int trapped() {
        return most(spread -> spread.counted().stranded() - spread.usual().stranded());
    }

    private int most(ToIntFunction<Spread> people) {
        return spreads.stream().mapToInt(people).max().orElseThrow();
    }

    public UncountedWays uncounted() {
        return uncounted;
    }

    /** Whether somebody crosses a link in some scenario. */
    public boolean isTaken(int link) {
        return taken.get(link);
    }

    public Criteria criteria() {
        return inputs.fires().criteria();
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The worst first. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Whether some fire could not be worked out. */
    public boolean isIncomplete() {
        return outcomes.stream().anyMatch(outcome -> outcome.failure() != null);
    }

    public double individual(Outcome outcome) {
        return inputs.formula().individual(outcome.probability());
    }

    /** P_э of those who have a way out. The stranded are a fault of the model, and must not hide how the rest fare. */
    public double probabilityWithWayOut(Outcome outcome) {
        Exposure worst = outcome.worstMoving();
        if (inputs.formula().byHeadCount() && outcome.people() > 0) {
            return criteria()
                    .evacuationProbability(
                            outcome.people(),
                            outcome.notEvacuated()
                                    - spreads.get(outcome.scenario().spread())
                                            .counted()
                                            .stranded());
        }
        double own = worst == null ? criteria().bestChance() : worst.probability();
        Outcome.DoorCases doors = outcome.doors();
        return doors == null ? own : doors.otherWithWayOut() + doors.weight() * (own - doors.otherWithWayOut());
    }

    public Chances chances() {
        return new Chances(
                outcomes.get(0).probability(),
                outcomes.stream().mapToDouble(this::probabilityWithWayOut).min().orElseThrow(),
                trapped() > 0,
                isIncomplete());
    }

    public double individualWithWayOut() {
        return inputs.formula().individual(chances().withWayOut());
    }

    /** The building's Q_B. */
    public double individual() {
        return individual(outcomes.get(0));
    }

    /** A space's Q_B; null if no scenario assessed it or a place on its way out. */
    public @Nullable Double individualIn(int space) {
        return Double.isFinite(leastProbability[space]) ? inputs.formula().individual(leastProbability[space]) : null;
    }

    /** The building's Q_B for a fire that starts in a space; null if none does. */
    public @Nullable Double individualFrom(int space) {
        return outcomes.stream()
                .filter(outcome -> outcome.scenario().origin() == space)
                .findFirst()
                .map(this::individual)
                .orElse(null);
    }

    /** The least over the scenarios; infinite if none gives one. */
    public double blockingS(int space) {
        return leastBlockingS[space];
    }

    /** The least time that a space's people have to spare in any scenario; not finite if none tells. */
    public double spareS(int space) {
        return leastSpareS[space];
    }

    /** Those that people set off on when there is this fire. */
    public Routes routesIn(Scenario scenario) {
        boolean changed = onSomeRoute.get(scenario.origin())
                || scenario.blockedLink() != Routes.NONE
                || plan().population().refuges().contains(scenario.origin());
        return changed
                ? new Routes(
                        plan().routes().graph(),
                        new Routes.Limits(scenario.blockedLink(), scenario.origin(), true, uncounted))
                : spreads.get(scenario.spread()).counted().routes();
    }

    /** One for each way of spreading the people. */
    public List<EvacuationPlan> plansIn(Scenario scenario) {
        Routes routes = routesIn(scenario.withSpread(0));
        return spreads.stream()
                .map(Spread::counted)
                .map(counted -> routes.equals(countedPlan().routes())
                        ? counted
                        : new EvacuationPlan(routes, counted.population()))
                .toList();
    }

    Evacuation evacuationIn(Scenario scenario) {
        return evacuate(planIn(scenario), scenario);
    }

    private Evacuation evacuate(EvacuationPlan plan, Scenario scenario) {
        return Evacuation.of(plan, inputs.flowModel(), inputs.starts().in(scenario, true));
    }

    private EvacuationPlan planIn(Scenario scenario) {
        Routes routes = routesIn(scenario);
        EvacuationPlan counted = spreads.get(scenario.spread()).counted();
        return routes.equals(counted.routes()) ? counted : new EvacuationPlan(routes, counted.population());
    }

    /** The event tree has the people in their usual places, whichever spread governs. */
    private Outcome worstVariant(Scenario scenario) {
        var fire = new FireRun(inputs.fires(), scenario);
        Outcome usual = worstOf(scenario, fire, null);
        return Stream.concat(
                        Stream.of(usual),
                        IntStream.range(1, spreads.size())
                                .mapToObj(spread -> worstOf(
                                        scenario.withSpread(spread),
                                        fire,
                                        usual.beside().losses())))
                .min(Outcome.WORST_FIRST)
                .orElseThrow();
    }

    private Outcome worstOf(Scenario scenario, FireRun fire, @Nullable List<Loss> known) {
        return scenario.variants().stream()
                .map(variant -> run(variant, fire, known))
                .min(Outcome.WORST_FIRST)
                .orElseThrow();
    }

    private Outcome run(Scenario scenario, FireRun fire, @Nullable List<Loss> known) {
        EvacuationPlan plan = planIn(scenario);
        Evacuation evacuation = evacuate(plan, scenario);
        FireSystems systems = inputs.fires().systems();
        try {
            double untilS = inputs.brief()
                    ? inputs.fires().neededS(evacuation)
                    : inputs.fires().durationS(evacuation);
            if (hasClosers()) {
                // The unwarned open the doors at other times, so their longer fire cannot serve for this one. This
                // serves the warned.
                fire.spread(systems, evacuation, untilS);
            }
            List<Loss> losses = known != null
                    ? known
                    : inputs.tree() == null
                            ? List.of()
                            : inputs.tree().losses(scenario, fire, plan, inputs.flowModel(), inputs.starts());
            FireSpread spread = fire.spread(systems, evacuation, untilS);
            var beside = new Outcome.Beside(
                    inputs.brief()
                            ? Map.of()
                            : fire.coupled(systems, evacuation).plan().strandedBySpace(),
                    losses,
                    inputs.order1140() == null
                            ? null
                            : inputs.order1140().of(scenario, fire, plan, inputs, spread.detectionS()));
            Tally shut = tally(
                    evacuation, fire.blockingS(spread), inputs.fires().model().followsSmoke());
            Outcome outcome = shut.outcome(scenario, spread, null, beside);
            if (!weighsDoors()) {
                keep(shut, shut);
                return outcome;
            }
            FireSpread wide = fire.spread(
                    systems.working(true, true, false),
                    evacuation,
                    inputs.fires().neededS(evacuation));
            Tally open = tally(evacuation, fire.blockingS(wide), true);
            keep(shut, open);
            return outcome.weighedWith(
                    open.outcome(scenario, wide, null, beside),
                    inputs.doorsOpenShare(),
                    criteria().bestChance());
        } catch (FireFailure unknown) {
            Map<Integer, Double> atOnce = IntStream.range(0, leastBlockingS.length)
                    .boxed()
                    .collect(Collectors.toMap(space -> space, space -> 0.0));
            var beside = new Outcome.Beside(evacuation.turnedBy(atOnce).plan().strandedBySpace(), List.of(), null);
            Tally blocked = tally(evacuation, atOnce, true);
            keep(blocked, blocked);
            return blocked.outcome(scenario, FireSpread.of("failed", Map.of(), 0), unknown.reason(), beside);
        }
    }

    private Tally tally(Evacuation evacuation, Map<Integer, Double> blockingS, boolean everywhere) {
        var tally = new Tally(
                criteria(),
                evacuation,
                blockingS,
                inputs.starts().warnedS(),
                inputs.formula().byHeadCount(),
                everywhere,
                inputs.stretchers());
        // The least of some values is the same in whatever order the threads bring them.
        synchronized (leastProbability) {
            evacuation.plan().loads().stream()
                    .filter(load -> load.people() > 0)
                    .forEach(load -> taken.set(load.link()));
            blockingS.forEach((space, timeS) -> leastBlockingS[space] = Math.min(leastBlockingS[space], timeS));
            Arrays.setAll(leastSpareS, space -> Math.min(leastSpareS[space], tally.spareS(space)));
        }
        return tally;
    }

    private void keep(Tally shut, Tally open) {
        synchronized (leastProbability) {
            for (int space = 0; space < leastProbability.length; space++) {
                OptionalDouble usual = shut.probability(space);
                if (usual.isPresent()) {
                    double chance = usual.getAsDouble();
                    leastProbability[space] = Math.min(
                            leastProbability[space],
                            chance
                                    + inputs.doorsOpenShare()
                                            * (open.probability(space).orElse(chance) - chance));
                }
            }
        }
    }

    private boolean weighsDoors() {
        return inputs.doorsOpenShare() > 0
                && inputs.fires().areOwn()
                && inputs.fires().model().followsSmoke()
                && hasClosers();
    }

    private boolean hasClosers() {
        return plan().building().doors().stream()
                .anyMatch(door -> door.operation().selfClosing());
    }
}
