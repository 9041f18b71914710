package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Terms;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Everyone put in a place and given a route, or else accounted for. */
final class Muster {
    final List<Evacuee> evacuees = new ArrayList<>();

    /** By space, for those that have a way out. */
    final Map<Integer, Floor> floors = new HashMap<>();

    /** By space: those who have no way out, for whatever reason. */
    final int[] stranded;

    /** Those who start in a refuge and stay there. */
    int staying;

    /** A space's places, under the routes that its able people go by. */
    record Floor(Routes routes, Routes.Starts starts) {}

    private Muster(int spaces) {
        stranded = new int[spaces];
    }

    static Muster of(Routes routes, Population population) {
        var muster = new Muster(population.occupants().size());
        for (int space = 0; space < muster.stranded.length; space++) {
            muster.add(space, routes, population);
        }
        if (population.balanced()) {
            QueueBalance.apply(muster.evacuees, routes);
        }
        Population.Scatter scatter = population.scatter();
        if (scatter != null) {
            var random = new SplittableRandom(scatter.seed());
            muster.evacuees.replaceAll(
                    each -> each.withLateness(scatter.lateness().applyAsDouble(random.nextDouble())));
        }
        return muster;
    }

    /** The same people with other routes. Those who are left out have none any more. */
    Muster with(List<Evacuee> rerouted) {
        var muster = new Muster(stranded.length);
        muster.floors.putAll(floors);
        muster.staying = staying;
        muster.evacuees.addAll(rerouted);
        System.arraycopy(stranded, 0, muster.stranded, 0, stranded.length);
        evacuees.forEach(each -> muster.stranded[each.space()] += each.probe() ? 0 : 1);
        rerouted.forEach(each -> muster.stranded[each.space()] -= each.probe() ? 0 : 1);
        return muster;
    }

    private void add(int space, Routes nearest, Population population) {
        int exit = population.exits().getOrDefault(space, Routes.NONE);
        Routes assigned = nearest.under(Terms.ANY.withExit(exit));
        // People whose own exit is blocked, or lies beyond the fire, take another.
        Routes routes = exit != Routes.NONE && isNoWorse(assigned, nearest, space) ? assigned : nearest;
        Routes.Starts starts = routes.startsIn(space).orElse(null);
        List<Profile> profiles = population.profilesIn(space);
        if (starts == null) {
            stranded[space] = profiles.size();
            return;
        }
        floors.put(space, new Floor(routes, starts));
        if (profiles.isEmpty()) {
            evacuees.add(new Evacuee(routes, starts.farthest(), population.usual(), true));
        }
        Population.Scatter scatter = population.scatter();
        List<Start> places = scatter == null
                ? place(profiles.size(), starts)
                : new SplittableRandom(scatter.seed() + 1 + space)
                        .ints(profiles.size(), 0, starts.cells().size())
                        .mapToObj(starts.cells()::get)
                        .toList();
        for (int i = 0; i < profiles.size(); i++) {
            if (profiles.get(i).takesStairs()) {
                evacuees.add(new Evacuee(routes, places.get(i), profiles.get(i), false));
            } else {
                addOnWheels(places.get(i), profiles.get(i), nearest.under(Terms.onWheels(population.refuges())));
            }
        }
    }

    private static boolean isNoWorse(Routes assigned, Routes nearest, int space) {
        double leastCost = nearest.startAt(space, 0).map(Start::cost).orElse(0.0);
        return assigned.startAt(space, 0)
                .filter(start -> start.cost() - leastCost < Routes.INTO_THE_FIRE_M / 2)
                .isPresent();
    }

    private void addOnWheels(Start place, Profile profile, Routes stepFree) {
        int space = place.crossing().space();
        Evacuee evacuee = stepFree.startAt(space, place.spot())
                .map(start -> new Evacuee(stepFree, start, profile, false))
                .orElse(null);
        boolean getsOut = evacuee != null && evacuee.trail().lastCrossing().leadsOutside();
        if (!getsOut && stepFree.isRefuge(space)) {
            staying++;
        } else if (evacuee == null) {
            stranded[space]++;
        } else {
            evacuees.add(evacuee);
        }
    }

    /** Spreads people evenly over the floor. The first of them is at its farthest point. */
    private static List<Start> place(int people, Routes.Starts floor) {
        if (people <= 1) {
            return Collections.nCopies(people, floor.farthest());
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
        placed.remove(farthest);
        placed.add(0, floor.farthest());
        return placed;
    }
}
