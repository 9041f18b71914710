package io.ifcegress.routing.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Moves walkers along their sections in steps of time, and through the queues at their exits. A full section admits
 * nobody, so queues back up. Exits that compete for room in one take turns.
 */
final class Simulation {
    final Crowd crowd;
    private final Lane[] lanes;
    private final int[] legLane;
    private final int[] legNext;
    private final double[] legLengthM;
    private final double[] legNotBeforeS;
    private final int[] startOrder;
    private final PriorityQueue<Lane> ready =
            new PriorityQueue<>(Comparator.comparingDouble(lane -> lane.gate.readyS()));
    private final List<Lane> held = new ArrayList<>();
    private int started;
    private int outside;

    Simulation(Scheme scheme, double[] startS, BiFunction<Profile, PathKind, FlowLaw> lawOf, Pace pace) {
        crowd = new Crowd(scheme, startS);
        Map<PathKind, FlowLaw[]> known = new EnumMap<>(PathKind.class);
        Function<PathKind, FlowLaw[]> laws = kind -> known.computeIfAbsent(
                kind,
                absent -> crowd.profiles.stream()
                        .map(profile -> lawOf.apply(profile, kind))
                        .toArray(FlowLaw[]::new));
        legNotBeforeS =
                scheme.legs().stream().mapToDouble(Scheme.Leg::notBeforeS).toArray();
        lanes = new Lane[scheme.sections().size()];
        Arrays.setAll(lanes, i -> new Lane(crowd, i, scheme.sections().get(i), laws, pace));
        double[] twoWay = Counterflow.shares(scheme);
        for (int i = 0; i < lanes.length; i++) {
            int opposite = scheme.sections().get(i).details().opposite();
            if (opposite != Scheme.OUTSIDE) {
                lanes[i].gate.meets(lanes[opposite].gate, twoWay[i]);
            }
        }
        legLane = scheme.legs().stream().mapToInt(Scheme.Leg::section).toArray();
        legNext = scheme.legs().stream().mapToInt(Scheme.Leg::next).toArray();
        legLengthM = scheme.legs().stream().mapToDouble(Scheme.Leg::lengthM).toArray();
        startOrder = IntStream.range(0, startS.length)
                .boxed()
                .sorted((a, b) -> crowd.clockS[a] != crowd.clockS[b]
                        ? Double.compare(crowd.clockS[a], crowd.clockS[b])
                        : Double.compare(crowd.toGoM[a], crowd.toGoM[b]))
                .mapToInt(walker -> walker)
                .toArray();
        for (int walker : startOrder) {
            lanes[legLane[crowd.leg[walker]]].peopleM2 += crowd.areaM2[walker];
        }
    }

    Simulation toTheEnd(double stepS) {
        double timeS = 0;
        while (outside < startOrder.length) {
            if (outside == started) {
                timeS = crowd.clockS[startOrder[started]];
            }
            timeS += stepS;
            while (started < startOrder.length && crowd.clockS[startOrder[started]] < timeS) {
                int walker = startOrder[started++];
                lanes[legLane[crowd.leg[walker]]].add(walker);
            }
            step(timeS);
        }
        return this;
    }

    /** The least time for which a walker takes up the exit of a section. */
    double peakHeadwayS(int section, int walker) {
        return lanes[section].gate.peakHeadwayS(walker);
    }

    private void step(double timeS) {
        boolean moving = started < startOrder.length;
        for (Lane lane : lanes) {
            if (lane.hasWalkers()) {
                moving = true;
                lane.walkUntil(timeS);
            }
            moving |= offer(lane, timeS);
        }
        held.clear();
        while (!ready.isEmpty()) {
            Lane lane = ready.remove();
            if (lane.gate.readyS() > timeS) {
                // The opposite stream has taken the opening meanwhile.
                moving = true;
            } else if (isBlocked(lane)) {
                lane.lookForJam(timeS);
                lane.gate.holdUntil(timeS);
                held.add(lane);
            } else {
                moving = true;
                pass(lane);
                offer(lane, timeS);
            }
        }
        // Full sections that feed each other in a ring would wait for ever. One person squeezes through.
        if (!moving && !held.isEmpty()) {
            pass(held.get(0));
        }
    }

    /** Lets an exit compete in this step if somebody can pass it. True if they must wait for a later one. */
    private boolean offer(Lane lane, double timeS) {
        boolean waits = !lane.gate.isEmpty() && lane.gate.readyS() > timeS;
        if (waits) {
            lane.lookForJam(timeS);
        } else if (!lane.gate.isEmpty()) {
            ready.add(lane);
        }
        return waits;
    }

    private boolean isBlocked(Lane lane) {
        int walker = lane.gate.first();
        int next = legNext[crowd.leg[walker]];
        return next != Scheme.OUTSIDE && lanes[legLane[next]].hasNoRoomFor(crowd.areaM2[walker]);
    }

    /** Formula (17): the walker keeps the moment of passing, and so loses no part of the step. */
    private void pass(Lane lane) {
        int walker = lane.gate.first();

        lane.gate.pass();
        lane.peopleM2 -= crowd.areaM2[walker];
        int next = legNext[crowd.leg[walker]];
        if (next == Scheme.OUTSIDE) {
            outside++;
            return;
        }
        crowd.leg[walker] = next;
        crowd.toGoM[walker] = legLengthM[next];
        crowd.clockS[walker] = Math.max(crowd.clockS[walker], legNotBeforeS[next]);
        lanes[legLane[next]].peopleM2 += crowd.areaM2[walker];
        lanes[legLane[next]].add(walker);
    }
}
