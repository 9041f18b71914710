package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** People placed in a building, each with a route. Those with no way out are counted as stranded. */
public final class EvacuationPlan {
    private final Routes routes;
    private final List<Integer> occupants;
    private final Scheme scheme;
    private final List<SchemeCutter.Draft> sections;
    private final List<Start> starts = new ArrayList<>();
    private final double[] travelM;
    private final int[] sectionLoad;
    private final int[] linkLoad;
    private final BitSet crossed = new BitSet();

    /**
     * Who crosses a link in one direction.
     *
     * @param space the one that they leave by it
     * @param people 0 if only the route from an empty room does
     */
    public record Load(int link, int space, int nextSpace, int people) {}

    /** The occupants are listed by space. */
    public EvacuationPlan(Routes routes, List<Integer> occupants, double personAreaM2) {
        this(
                routes,
                occupants,
                personAreaM2,
                IntStream.range(0, occupants.size()).toArray(),
                Routes.NONE);
    }

    private EvacuationPlan(Routes routes, List<Integer> occupants, double personAreaM2, int[] spaces, int shutLink) {
        this.routes = routes;
        this.occupants = List.copyOf(occupants);
        travelM = new double[occupants.size()];
        Arrays.fill(travelM, Double.NaN);
        var cutter = new SchemeCutter(routes);
        for (int space : spaces) {
            Routes.Starts floor = routes.startsIn(space, shutLink).orElse(null);
            if (floor != null) {
                travelM[space] = floor.farthest().totalM();
                cutter.addFloor(space, floor.cells());
                for (Start start : place(Math.max(1, occupants.get(space)), floor)) {
                    cutter.addWalker(start, occupants.get(space) == 0);
                    starts.add(start);
                }
            }
        }
        scheme = cutter.scheme(personAreaM2);
        sections = cutter.drafts();
        sectionLoad = new int[sections.size()];
        linkLoad = new int[routes.graph().ways().count()];
        for (Scheme.Walker walker : scheme.walkers()) {
            for (int leg = walker.firstLeg();
                    leg != Scheme.OUTSIDE;
                    leg = scheme.legs().get(leg).next()) {
                SchemeCutter.Draft section = sections.get(scheme.legs().get(leg).section());
                if (!section.climb) {
                    crossed.set(section.index);
                    sectionLoad[section.index] += walker.probe() ? 0 : 1;
                    linkLoad[section.exit.link()] += walker.probe() ? 0 : 1;
                }
            }
        }
    }

    /** The same people under other limits. */
    public EvacuationPlan rerouted(Routes.Limits limits) {
        return new EvacuationPlan(new Routes(routes.graph(), limits), occupants, scheme.personAreaM2());
    }

    /** The people of one space by themselves, who do not leave it by the shut link. The other spaces get no routes. */
    public EvacuationPlan ofOneSpace(int space, int shutLink) {
        return new EvacuationPlan(routes, occupants, scheme.personAreaM2(), new int[] {space}, shutLink);
    }

    public Routes routes() {
        return routes;
    }

    public Building building() {
        return routes.graph().ways().building();
    }

    public Scheme scheme() {
        return scheme;
    }

    public int occupants(int space) {
        return occupants.get(space);
    }

    public int people() {
        return occupants.stream().mapToInt(count -> count).sum();
    }

    public int stranded() {
        return IntStream.range(0, travelM.length)
                .filter(space -> !hasWayOut(space))
                .map(occupants::get)
                .sum();
    }

    public boolean hasWayOut(int space) {
        return !Double.isNaN(travelM[space]);
    }

    /** From the farthest point to the outside; null if there is no way out. */
    public @Nullable Double travelDistanceM(int space) {
        return hasWayOut(space) ? travelM[space] : null;
    }

    public int peopleThrough(int link) {
        return linkLoad[link];
    }

    /** One for each link and direction that some route takes. */
    public List<Load> loads() {
        return crossed.stream()
                .mapToObj(sections::get)
                .map(section -> new Load(
                        section.exit.link(),
                        section.exit.space(),
                        section.exit.nextSpace(),
                        sectionLoad[section.index]))
                .toList();
    }

    /** Where one of the scheme's walkers starts. */
    public Start start(int walker) {
        return starts.get(walker);
    }

    /** The space that a section lies in. A stair belongs to the space from which it is entered. */
    public int spaceOf(int section) {
        return sections.get(section).exit.space();
    }

    int linkOf(int section) {
        return sections.get(section).exit.link();
    }

    /** Spreads people evenly over the floor, with one of them at its farthest point. */
    private static List<Start> place(int people, Routes.Starts floor) {
        if (people == 1) {
            return List.of(floor.farthest());
        }
        // Equal steps through this order give each exit and each distance its share of the people.
        List<Start> cells = new ArrayList<>(floor.cells());
        cells.sort(
                Comparator.comparingInt((Start cell) -> cell.crossing().link()).thenComparingDouble(Start::totalM));
        List<Start> placed = new ArrayList<>();
        int farthest = people - 1;
        for (int i = 0; i < people; i++) {
            placed.add(cells.get((int) ((i + 0.5) * cells.size() / people)));
            if (placed.get(i).crossing().link() == floor.farthest().crossing().link()) {
                farthest = i;
            }
        }
        placed.set(farthest, floor.farthest());
        return placed;
    }
}
