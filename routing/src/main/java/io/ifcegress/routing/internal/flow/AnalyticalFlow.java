package io.ifcegress.routing.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The simplified analytical model of Order 382, appendix 2. Flows that merge are taken to do so all at once, and
 * everyone who passes a jam suffers the whole of it.
 *
 * <p>For a section that ends in a jam the order allows t_ск or l / V + t_з. The greater is taken.
 */
public final class AnalyticalFlow implements FlowModel {
    public static final AnalyticalFlow STANDARD = new AnalyticalFlow();

    private AnalyticalFlow() {}

    @Override
    public Flow run(Scheme scheme, double[] startS) {
        var crowd = new Crowd(scheme, startS);
        List<Stretch> stretches = scheme.sections().stream()
                .map(section -> new Stretch(section, crowd.profiles))
                .toList();
        for (int walker = 0; walker < startS.length; walker++) {
            load(scheme.route(walker), crowd.profile[walker], crowd.areaM2[walker], stretches);
        }
        for (Stretch stretch : downstream(stretches)) {
            stretch.solve();
            stretch.onwardM2.forEach((next, areaM2) -> stretches.get(next).receive(stretch, areaM2));
        }
        for (int walker = 0; walker < startS.length; walker++) {
            Profile profile = scheme.walkers().get(walker).profile();
            boolean first = true;
            for (Scheme.Leg leg : scheme.route(walker)) {
                Stretch stretch = stretches.get(leg.section());
                double lengthM = first ? stretch.filedM(leg.lengthM()) : leg.lengthM();
                first = false;
                crowd.leave(walker, Math.max(crowd.clockS[walker], leg.notBeforeS()) + stretch.timeS(lengthM, profile));
                crowd.jamS[walker] = Math.max(crowd.jamS[walker], stretch.jamS);
            }
        }
        return new Solved(crowd, stretches);
    }

    private static void load(List<Scheme.Leg> route, int profile, double areaM2, List<Stretch> stretches) {
        stretches.get(route.get(0).section()).ownM2 += areaM2;
        for (int i = 0; i < route.size() && areaM2 > 0; i++) {
            Stretch stretch = stretches.get(route.get(i).section());
            stretch.passingM2[profile] += areaM2;
            if (i + 1 < route.size()) {
                stretch.onwardM2.merge(route.get(i + 1).section(), areaM2, Double::sum);
            }
        }
    }

    /** Each section after those that feed it. Where routes make a ring, it is cut at its first section. */
    private static List<Stretch> downstream(List<Stretch> stretches) {
        var feeders = new int[stretches.size()];
        stretches.forEach(stretch -> stretch.onwardM2.keySet().forEach(next -> feeders[next]++));
        Deque<Integer> ready = new ArrayDeque<>();
        for (int i = 0; i < feeders.length; i++) {
            if (feeders[i] == 0) {
                ready.add(i);
            }
        }
        List<Stretch> order = new ArrayList<>();
        int inRing = 0;
        while (order.size() < feeders.length) {
            for (; ready.isEmpty(); inRing++) {
                if (feeders[inRing] > 0) {
                    feeders[inRing] = 0;
                    ready.add(inRing);
                }
            }
            Stretch stretch = stretches.get(ready.remove());
            order.add(stretch);
            for (int next : stretch.onwardM2.keySet()) {
                if (--feeders[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return order;
    }

    /** One section's line of the calculation. Flows are q δ, in m²/s. */
    private static final class Stretch {
        final Scheme.Section section;
        final List<Profile> profiles;
        final double[] passingM2;
        final Map<Integer, Double> onwardM2 = new TreeMap<>();
        double ownM2;
        double jamS;

        private double inflow;
        private boolean enteredJammed;
        private double density;
        private double flow;
        private double outflow;
        private boolean exitJammed;
        private double delayS;

        Stretch(Scheme.Section section, List<Profile> profiles) {
            this.section = section;
            this.profiles = profiles;
            passingM2 = new double[profiles.size()];
        }

        /** A stair or a corridor that is too narrow for the flow moves at the speed of the table's last row. */
        void receive(Stretch feeder, double areaM2) {
            inflow += feeder.outflow * areaM2 / feeder.totalM2();
            enteredJammed |= feeder.exitJammed
                    && feeder.section.exitKind() == section.kind()
                    && Math.abs(feeder.section.exitWidthM() - section.widthM()) < 1e-6;
        }

        void solve() {
            if (totalM2() == 0) {
                return;
            }
            FlowLaw path = law(section.kind());
            double widthM = section.widthM();
            double ownDensity = Math.min(FlowLaw.FULL, ownM2 / section.areaM2());
            flow = inflow + path.intensity(ownDensity) * widthM / 60;
            // Only a section in a ring can be reached before its feeders are known. It is given its greatest flow.
            flow = flow > 0 ? flow : path.peakM2PerS(widthM);
            if (jams(section.kind(), widthM)) {
                flow = jam(flow, path.jammedM2PerS(widthM));
                enteredJammed = true;
            }
            density = enteredJammed
                    ? FlowLaw.FULL
                    : Math.max(ownDensity, inflow == 0 && ownM2 > 0 ? 0 : path.densityAt(60 * flow / widthM));
            FlowLaw exit = law(section.exitKind());
            exitJammed = jams(section.exitKind(), section.exitWidthM());
            outflow = exitJammed ? jam(flow, exit.jammedM2PerS(section.exitWidthM())) : flow;
        }

        /** A crowd that does not fit within l × b files out as if the section were long enough for it. */
        double filedM(double lengthM) {
            double crowdM = Math.max(ownM2 / FlowLaw.FULL, ownM2 > 0 ? section.areaM2() : 0) / section.widthM();
            return section.lengthM() > 0 ? lengthM * Math.max(1, crowdM / section.lengthM()) : crowdM;
        }

        double timeS(double lengthM, Profile profile) {
            return Math.max(jamS, lengthM / profile.law(section.kind()).speedMPerS(density) + delayS);
        }

        Flow.Working working() {
            double speedMPerS = law(section.kind()).speedMPerS(density);
            return new Flow.Working(
                    totalM2(),
                    density,
                    60 * flow / section.widthM(),
                    60 * speedMPerS,
                    60 * flow / section.exitWidthM(),
                    delayS,
                    Math.max(jamS, filedM(section.lengthM()) / speedMPerS + delayS));
        }

        /** A mixed flow jams past the q_max of its slowest group, since a moment's hold-up is enough to begin a jam. */
        private boolean jams(PathKind kind, double widthM) {
            double leastPeak = IntStream.range(0, passingM2.length)
                    .filter(group -> passingM2[group] > 0)
                    .mapToDouble(group -> profiles.get(group).law(kind).peakM2PerS(widthM))
                    .min()
                    .orElseThrow();
            return flow > Math.max(leastPeak, law(kind).jammedM2PerS(widthM)) + 1e-9;
        }

        /** t_з = N f (1 / (q_D δ) − 1 / Σ q δ), and t_ск = N f / (q_D δ). Gives the flow that passes. */
        private double jam(double demand, double jammed) {
            delayS += totalM2() * (1 / jammed - 1 / demand);
            jamS = Math.max(jamS, totalM2() / jammed);
            return jammed;
        }

        private FlowLaw law(PathKind kind) {
            return totalM2() == 0
                    ? FlowLaw.of(kind)
                    : FlowLaw.mixed(
                            profiles.stream().map(profile -> profile.law(kind)).toList(), passingM2);
        }

        private double totalM2() {
            return Arrays.stream(passingM2).sum();
        }
    }

    private record Solved(Crowd crowd, List<Stretch> stretches) implements Flow {
        @Override
        public double leftS(int walker, int step) {
            return crowd.leftS(walker, step);
        }

        @Override
        public double outsideS(int walker) {
            return crowd.outsideS(walker);
        }

        @Override
        public double longestJamS(int walker) {
            return crowd.longestJamS(walker);
        }

        @Override
        public double queueS(int section) {
            return stretches.get(section).jamS;
        }

        @Override
        public Optional<Working> working(int section) {
            return Optional.of(stretches.get(section).working());
        }
    }
}
