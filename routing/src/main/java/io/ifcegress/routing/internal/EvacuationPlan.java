package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.SchemeCutter.Role;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.Neck;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.graph.Wave;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** People placed in a building, each with a route. Those with no way out are counted as stranded. */
public final class EvacuationPlan {
    private final Routes routes;
    private final Population population;
    private final Muster muster;
    private final Scheme scheme;
    private final List<SchemeCutter.Draft> sections;
    private final int[] sectionLoad;
    private final int[] linkLoad;
    private final BitSet crossed = new BitSet();

    /**
     * Who crosses a link in one direction.
     *
     * @param space the one that they leave by it
     * @param people 0 if only the route from an empty room does
     */
    public record Load(int link, int space, int nextSpace, int people) {
        public boolean leadsOutside() {
            return nextSpace == Side.OUTSIDE;
        }
    }

    /**
     * A corridor, less its open door leaves, or a neck within any space.
     *
     * @param widthM clear
     * @param storeyPeople the most of them who come from any one storey
     */
    public record Stretch(int space, double widthM, int people, int storeyPeople) {}

    /** The occupants are listed by space, and are able adults who take the nearest exit. */
    public EvacuationPlan(Routes routes, List<Integer> occupants, double personAreaM2) {
        this(routes, Population.of(occupants, Profile.ADULT.withAreaM2(personAreaM2)));
    }

    public EvacuationPlan(Routes routes, Population population) {
        this(routes, population, Muster.of(routes, population));
    }

    private EvacuationPlan(Routes routes, Population population, Muster muster) {
        this.routes = routes;
        this.population = population;
        this.muster = muster;
        var cutter = new SchemeCutter(routes.graph(), muster.evacuees);
        catchments().forEach(cutter::addFloor);
        muster.evacuees.forEach(cutter::addWalker);
        scheme = cutter.scheme();
        sections = cutter.drafts();
        sectionLoad = new int[sections.size()];
        linkLoad = new int[routes.graph().ways().count()];
        for (Scheme.Walker walker : scheme.walkers()) {
            for (int leg = walker.firstLeg();
                    leg != Scheme.OUTSIDE;
                    leg = scheme.legs().get(leg).next()) {
                SchemeCutter.Draft section = sections.get(scheme.legs().get(leg).section());
                crossed.set(section.index);
                sectionLoad[section.index] += walker.probe() ? 0 : 1;
                linkLoad[section.crossing.link()] += walker.probe() || section.role != Role.TO_LINK ? 0 : 1;
            }
        }
    }

    /** The same people under other limits. */
    public EvacuationPlan rerouted(Routes.Limits limits) {
        return new EvacuationPlan(new Routes(routes.graph(), limits), population);
    }

    EvacuationPlan with(List<Evacuee> diverted) {
        return new EvacuationPlan(routes, population, muster.with(diverted));
    }

    /** Those to the nearest exit, for able people. */
    public Routes routes() {
        return routes;
    }

    public Population population() {
        return population;
    }

    public Building building() {
        return routes.graph().ways().building();
    }

    public Zoning zoning() {
        return routes.graph().ways().zoning();
    }

    public Scheme scheme() {
        return scheme;
    }

    public int occupants(int space) {
        return population.occupants().get(space);
    }

    public int people() {
        return population.occupants().stream().mapToInt(count -> count).sum();
    }

    public int stranded() {
        return Arrays.stream(muster.stranded).sum();
    }

    /** In a space that has a way out, those who cannot take it: on wheels, or cut off by a blockage. */
    public int stranded(int space) {
        return muster.stranded[space];
    }

    /** For the spaces that have any. */
    public Map<Integer, Integer> strandedBySpace() {
        Map<Integer, Integer> stranded = new TreeMap<>();
        IntStream.range(0, muster.stranded.length)
                .filter(space -> stranded(space) > 0)
                .forEach(space -> stranded.put(space, stranded(space)));
        return stranded;
    }

    /** A walker's start time over that of their space. */
    public double lateness(int walker) {
        return evacuee(walker).lateness();
    }

    /** Those whose route ends in a refuge, or who start in one and stay. */
    public int inRefuges() {
        return muster.staying
                + (int) muster.evacuees.stream()
                        .filter(each ->
                                !each.probe() && !each.trail().lastCrossing().leadsOutside())
                        .count();
    }

    /** For an able person, with nothing blocked on the way. */
    public boolean hasWayOut(int space) {
        return muster.floors.containsKey(space);
    }

    /** From the farthest point to the outside; null if there is no way out. */
    public @Nullable Double travelDistanceM(int space) {
        Wave.Reach reach = farthest(space);
        return reach == null ? null : reach.distanceM();
    }

    /** The way out from the farthest point; null if there is none. */
    public Wave.@Nullable Reach farthest(int space) {
        Muster.Floor floor = muster.floors.get(space);
        return floor == null ? null : floor.routes().wave().farthest(space).orElse(null);
    }

    /** Whether a space's able people go by the exit that they were assigned. */
    public boolean keepsToExit(int space) {
        Muster.Floor floor = muster.floors.get(space);
        return floor != null && floor.routes().terms().onlyExit() != Routes.NONE;
    }

    public int peopleThrough(int link) {
        return linkLoad[link];
    }

    /** One for each link and direction that some route takes. */
    public List<Load> loads() {
        return crossed.stream()
                .mapToObj(sections::get)
                .filter(section -> section.role == Role.TO_LINK)
                .map(section -> new Load(
                        section.crossing.link(),
                        section.crossing.space(),
                        section.crossing.nextSpace(),
                        sectionLoad[section.index]))
                .toList();
    }

    /** One for each neck that some route takes; in a corridor, also for each way out and each width that they share. */
    public List<Stretch> stretches() {
        var byStorey = new int[sections.size()][building().storeys().size()];
        for (int walker = 0; walker < scheme.walkers().size(); walker++) {
            if (!evacuee(walker).probe()) {
                int storey = zoning().storeyOf(evacuee(walker).space());
                scheme.route(walker).forEach(leg -> byStorey[leg.section()][storey]++);
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        crossed.stream().mapToObj(sections::get).forEach(section -> {
            int space = section.crossing.space();
            boolean corridor = zoning().isCorridor(space);
            if (section.role == Role.TO_NECK || (corridor && section.role != Role.CLIMB)) {
                boolean whole = section.role == Role.TO_LINK
                        || (section.role == Role.TO_PARTING
                                && section.wallsM < routes.graph().floorWidthM(space) + Neck.NARROWER_BY_M);
                stretches.add(new Stretch(
                        space,
                        whole
                                ? routes.graph().clearWidthM(space)
                                : scheme.sections().get(section.index).exitWidthM(),
                        sectionLoad[section.index],
                        Arrays.stream(byStorey[section.index]).reduce(0, Math::max)));
            }
        });
        return stretches;
    }

    /** Where one of the scheme's walkers starts. */
    public Start start(int walker) {
        return evacuee(walker).start();
    }

    /** The route of one of the scheme's walkers. */
    public Trail trail(int walker) {
        return evacuee(walker).trail();
    }

    /** The space that a section lies in. A stair belongs to the space from which it is entered. */
    public int spaceOf(int section) {
        return sections.get(section).crossing.space();
    }

    Evacuee evacuee(int walker) {
        return muster.evacuees.get(walker);
    }

    SchemeCutter.Draft draft(int section) {
        return sections.get(section);
    }

    /** The floor that drains by each door follows the distances or, where queues decide, the people. */
    private Map<Integer, List<Start>> catchments() {
        Map<Integer, List<Start>> catchments = new TreeMap<>();
        if (population.balanced()) {
            muster.evacuees.forEach(each -> catchments
                    .computeIfAbsent(each.space(), key -> new ArrayList<>())
                    .add(each.start()));
        }
        muster.floors.forEach(
                (space, floor) -> catchments.putIfAbsent(space, floor.starts().cells()));
        return catchments;
    }
}
