package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each room's design fire in each case of the method, and follows every person through it. */
public final class SafeEgressStudy {
    /** C/VM2 sums doses in steps of at most 5 s. */
    private static final int INTERVAL_S = 2;

    /** A fire is followed this long past the required margin, so that a small margin is known. */
    private static final double BEYOND_S = 60;

    /** PD 7974 has no such exemption. Ours stops at the 60 people whom Approved Document B allows a room with one exit. */
    private static final int FEW_PEOPLE = 61;

    /** C/VM2 does not judge a fire room within these bounds: its people are with the fire, and leave as they see it. */
    private static final double SPARED_ROOM_M2 = 500;

    private static final int SPARED_PEOPLE = 150;

    /** C/VM2 puts a fire in an empty room only where it could threaten more people than this. */
    private static final int THREATENED_PEOPLE = 50;

    private final RiskStudy risk;
    private final Inputs inputs;
    private final List<Run> runs;

    /** The cases in which a fire is run. */
    public enum Case {
        /** All systems work, and all exits are open. */
        CHALLENGING("challenging"),
        /** The largest exit is lost, everybody is there, and they set off with the first. */
        FULL("full"),
        /** The largest exit is lost, a third of the people are there, and they set off with the last. */
        SPARSE("sparse"),
        DOORS_FAIL("doorsFail"),
        EXHAUST_FAILS("exhaustFails");

        private final String key;

        Case(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /**
     * How long people take to set off.
     *
     * @param alarmS from detection to the alarm
     * @param roomS from the alarm, in the fire room
     * @param elsewhereS the same in the other rooms; under PD 7974, for the first to move
     * @param lastS under PD 7974, for the last to move
     */
    public record Delays(double alarmS, double roomS, double elsewhereS, double lastS) {}

    /**
     * What a study needs besides the risk study's rooms and people.
     *
     * @param doorsFailed the same fires with the inner doors standing open; null if that case is not asked for
     * @param exhaustFails the case without smoke exhaust is asked for
     * @param sparesFireRoom a small fire room is not judged
     * @param ownFires by space, those that the settings give
     */
    public record Inputs(
            EgressMethod method,
            Fires fires,
            @Nullable Fires doorsFailed,
            boolean exhaustFails,
            FlowModel flowModel,
            Delays delays,
            Tenable tenable,
            double marginS,
            double marginShare,
            boolean sparesFireRoom,
            Map<Integer, DesignFire> ownFires) {
        public boolean isSafe(Escape escape) {
            return escape.marginS() > neededS(escape) || Double.isInfinite(escape.availableS());
        }

        public double neededS(Escape escape) {
            return Math.max(marginS, Double.isFinite(escape.requiredS()) ? marginShare * escape.requiredS() : 0);
        }
    }

    /**
     * One fire in one case.
     *
     * @param bySpace the worst off of those who start in each space
     * @param failure why the fire could not be worked out, or null
     */
    public record Run(
            int origin,
            Case kind,
            int blockedLink,
            double detectionS,
            Map<Integer, Escape> bySpace,
            @Nullable Message failure) {
        public Optional<Escape> worst() {
            return bySpace.values().stream().reduce(Escape::worse);
        }
    }

    /** Before each fire {@code stillWanted} is run, and may throw to break the study off. */
    public SafeEgressStudy(RiskStudy risk, Inputs inputs, Runnable stillWanted) {
        this.risk = risk;
        this.inputs = inputs;
        Set<Integer> seen = new HashSet<>();
        List<Scenario> fires = risk.scenarios().stream()
                .filter(fire -> seen.add(fire.origin()))
                .toList();
        List<Scenario> burning = fires.stream()
                .filter(fire -> inputs.method() != EgressMethod.CVM2
                        || risk.plan().people() > THREATENED_PEOPLE
                        || risk.plan().occupants(fire.origin()) > 0
                        || isInAHome(fire))
                .toList();
        runs = (burning.isEmpty() ? fires : burning)
                .parallelStream()
                        .flatMap(fire -> {
                            stillWanted.run();
                            return runsOf(fire).stream();
                        })
                        .sorted(Comparator.comparingDouble(
                                (Run run) -> run.worst().map(Escape::marginS).orElse(Double.POSITIVE_INFINITY)))
                        .toList();
    }

    /** A kitchen holds nobody only because its people are counted where they sleep. */
    private boolean isInAHome(Scenario fire) {
        return risk.plan().building().spaces().get(fire.origin()).use().isOccupied();
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The worst first. */
    public List<Run> runs() {
        return runs;
    }

    private List<Run> runsOf(Scenario given) {
        int origin = given.origin();
        DesignFire design = inputs.ownFires()
                .getOrDefault(
                        origin,
                        inputs.method().fireIn(risk.plan().building().spaces().get(origin)));
        boolean british = inputs.method() == EgressMethod.PD7974;
        Scenario scenario = given.withFire(design)
                .blocking(
                        !british
                                ? Routes.NONE
                                : given.blockedLink() != Routes.NONE
                                        ? given.blockedLink()
                                        : LostExits.largest(risk.plan()));
        try {
            double detectionS = inputs.fires().detectionS(scenario);
            if (Double.isInfinite(detectionS)) {
                throw new FireFailure(Message.of("risk.never-detected"));
            }
            List<Run> found = new ArrayList<>();
            List<EvacuationPlan> plans = risk.plansIn(scenario);
            List<Evacuation> all = plans.stream()
                    .map(plan ->
                            evacuate(plan, scenario, detectionS, inputs.delays().elsewhereS()))
                    .toList();
            found.add(run(scenario, british ? Case.FULL : Case.CHALLENGING, inputs.fires(), all, detectionS));
            if (british) {
                Population everybody = plans.get(0).population();
                var few = new EvacuationPlan(
                        plans.get(0).routes(),
                        everybody.varied(
                                everybody.occupants().stream()
                                        .map(people -> (people + 2) / 3)
                                        .toList(),
                                null));
                found.add(run(
                        scenario,
                        Case.SPARSE,
                        inputs.fires(),
                        List.of(evacuate(
                                few, scenario, detectionS, inputs.delays().lastS())),
                        detectionS));
            }
            Fires doorsFailed = inputs.doorsFailed();
            if (doorsFailed != null) {
                found.add(run(scenario, Case.DOORS_FAIL, doorsFailed, all, detectionS));
            }
            if (inputs.exhaustFails()) {
                found.add(run(scenario, Case.EXHAUST_FAILS, inputs.fires(), all, detectionS));
            }
            return found;
        } catch (FireFailure unknown) {
            return List.of(new Run(
                    origin,
                    british ? Case.FULL : Case.CHALLENGING,
                    scenario.blockedLink(),
                    0,
                    Map.of(),
                    unknown.reason()));
        }
    }

    private Evacuation evacuate(EvacuationPlan plan, Scenario scenario, double detectionS, double elsewhereS) {
        Starts given = risk.inputs().starts();
        Delays delays = inputs.delays();
        return Evacuation.of(plan, inputs.flowModel(), space -> {
            boolean sees = scenario.sight().spaces().contains(space);
            double startS = detectionS
                    + delays.alarmS()
                    + (sees
                            ? Math.min(delays.roomS(), elsewhereS)
                            : elsewhereS + given.delayS().getOrDefault(space, 0.0));
            return Math.max(startS, given.ownS().getOrDefault(space, 0.0));
        });
    }

    /** The ways of spreading the people share one fire, whose doors open for all of them. */
    private Run run(Scenario scenario, Case kind, Fires fires, List<Evacuation> evacuations, double detectionS)
            throws FireFailure {
        boolean failed = kind == Case.DOORS_FAIL || kind == Case.EXHAUST_FAILS;
        double lastS =
                evacuations.stream().mapToDouble(Evacuation::lastOutS).max().orElseThrow();
        double untilS = failed
                ? lastS + INTERVAL_S
                : lastS + Math.max(inputs.marginS(), inputs.marginShare() * lastS) + BEYOND_S;
        FireSpread spread = new FireRun(fires, scenario)
                .sampled(
                        fires.systems().working(true, kind != Case.EXHAUST_FAILS, true),
                        evacuations,
                        untilS,
                        INTERVAL_S);
        var conditions = new Conditions(
                spread.series(),
                INTERVAL_S,
                risk.plan().building(),
                failed ? inputs.tenable().byGasesAlone() : inputs.tenable(),
                inputs.method()::gasDosePerS);
        Map<Integer, Escape> bySpace = new TreeMap<>();
        for (Evacuation evacuation : evacuations) {
            evacuation.plan().strandedBySpace().keySet().stream()
                    .filter(space -> risk.plan().stranded(space) == 0)
                    .forEach(space -> bySpace.put(space, Escape.stranded(space)));
            escapes(evacuation, scenario, conditions)
                    .forEach(escape -> bySpace.merge(escape.space(), escape, Escape::worse));
        }
        return new Run(scenario.origin(), kind, scenario.blockedLink(), detectionS, bySpace, null);
    }

    private Stream<Escape> escapes(Evacuation evacuation, Scenario scenario, Conditions conditions) {
        EvacuationPlan plan = evacuation.plan();
        Set<Integer> room = scenario.sight().spaces();
        boolean spared = inputs.sparesFireRoom()
                && scenario.sight().areaM2() < SPARED_ROOM_M2
                && room.stream().mapToInt(plan::occupants).sum()
                        < (inputs.method() == EgressMethod.CVM2 ? SPARED_PEOPLE : FEW_PEOPLE);
        return IntStream.range(0, plan.scheme().walkers().size())
                .filter(walker -> !plan.scheme().walkers().get(walker).probe())
                .mapToObj(walker -> Escape.of(
                        evacuation, walker, conditions, inputs.tenable().dose(), spared ? room : Set.of()));
    }

    /** Over some random trials, with their own fires and people: the share of all people who take more than the dose. */
    public double shareOverDose(MonteCarlo trials, int count) {
        long[] sums = IntStream.rangeClosed(1, count)
                .parallel()
                .mapToObj(number -> overDose(trials.draw(number)))
                .reduce(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
        return sums[1] == 0 ? 0 : (double) sums[0] / sums[1];
    }

    /** Those over the dose, and all. Whoever has no way out, or meets a fire that cannot be worked out, is over it. */
    private long[] overDose(MonteCarlo.Draw draw) {
        Evacuation planned = draw.planned();
        int people = planned.plan().people();
        try {
            FireSpread spread = new FireRun(risk.inputs().fires().afresh(), draw.scenario())
                    .sampled(draw.systems(), List.of(planned), planned.lastOutS() + INTERVAL_S, INTERVAL_S);
            Tenable given = inputs.tenable();
            var conditions = new Conditions(
                    spread.series(),
                    INTERVAL_S,
                    risk.plan().building(),
                    new Tenable(given.heightM(), 0, 0, Double.POSITIVE_INFINITY, 0, given.dose(), false),
                    inputs.method()::gasDosePerS);
            long over = IntStream.range(0, planned.plan().scheme().walkers().size())
                    .filter(walker ->
                            !planned.plan().scheme().walkers().get(walker).probe()
                                    && Escape.of(planned, walker, conditions, given.dose(), Set.of())
                                                    .dose()
                                            > given.dose())
                    .count();
            return new long[] {over + planned.plan().stranded(), people};
        } catch (FireFailure unknown) {
            return new long[] {people, people};
        }
    }
}
