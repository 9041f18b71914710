package io.ifcegress.routing.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The individual-flow model of Order 382, appendix 3. Formula numbers are those of Belyakin's guide (Kurgan, 2019).
 *
 * <p>Each person walks at the speed that the density just ahead allows, and queues at the section's exit. A full
 * section admits nobody, so queues back up. Exits that compete for room in one take turns.
 */
public record IndividualFlow(double stepS) implements FlowModel {
    public static final IndividualFlow STANDARD = new IndividualFlow(0.2);

    @Override
    public Flow run(Scheme scheme, double[] startS) {
        return new Run(scheme, startS).toTheEnd(stepS);
    }

    private static final class Run {
        private final Crowd crowd;
        private final Lane[] lanes;
        private final int[] legLane;
        private final int[] legNext;
        private final double[] legLengthM;
        private final int[] startOrder;
        private final PriorityQueue<Lane> ready =
                new PriorityQueue<>(Comparator.comparingDouble(lane -> lane.gate.readyS()));
        private final List<Lane> held = new ArrayList<>();
        private int started;
        private int outside;

        Run(Scheme scheme, double[] startS) {
            crowd = new Crowd(scheme, startS);
            lanes = new Lane[scheme.sections().size()];
            Arrays.setAll(lanes, i -> new Lane(crowd, i, scheme.sections().get(i), scheme.personAreaM2()));
            legLane = scheme.legs().stream().mapToInt(Scheme.Leg::section).toArray();
            legNext = scheme.legs().stream().mapToInt(Scheme.Leg::next).toArray();
            legLengthM = scheme.legs().stream().mapToDouble(Scheme.Leg::lengthM).toArray();
            startOrder = IntStream.range(0, startS.length)
                    .boxed()
                    .sorted((a, b) -> startS[a] != startS[b]
                            ? Double.compare(startS[a], startS[b])
                            : Double.compare(crowd.toGoM[a], crowd.toGoM[b]))
                    .mapToInt(walker -> walker)
                    .toArray();
            for (int walker : startOrder) {
                lanes[legLane[crowd.leg[walker]]].people += crowd.probe[walker] ? 0 : 1;
            }
        }

        Flow toTheEnd(double stepS) {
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
            return crowd;
        }

        private void step(double timeS) {
            boolean moving = started < startOrder.length;
            for (Lane lane : lanes) {
                if (lane.hasWalkers()) {
                    moving = true;
                    lane.walkUntil(timeS);
                }
                if (!lane.gate.isEmpty()) {
                    ready.add(lane);
                }
            }
            held.clear();
            while (!ready.isEmpty()) {
                Lane lane = ready.remove();
                if (lane.gate.readyS() > timeS) {
                    lane.gate.lookForJam(timeS);
                    moving = true;
                } else if (isBlocked(lane)) {
                    lane.gate.lookForJam(timeS);
                    lane.gate.holdUntil(timeS);
                    held.add(lane);
                } else {
                    moving = true;
                    pass(lane);
                    if (!lane.gate.isEmpty()) {
                        ready.add(lane);
                    }
                }
            }
            // Full sections that feed each other in a ring would wait for ever. One person squeezes through.
            if (!moving && !held.isEmpty()) {
                pass(held.get(0));
            }
        }

        private boolean isBlocked(Lane lane) {
            int next = legNext[crowd.leg[lane.gate.first()]];
            return next != Scheme.OUTSIDE && lanes[legLane[next]].isFull();
        }

        /** Formula (17): the walker keeps the moment of passing, and so loses no part of the step. */
        private void pass(Lane lane) {
            int walker = lane.gate.first();
            int counts = crowd.probe[walker] ? 0 : 1;
            lane.gate.pass();
            lane.people -= counts;
            int next = legNext[crowd.leg[walker]];
            if (next == Scheme.OUTSIDE) {
                outside++;
                return;
            }
            crowd.leg[walker] = next;
            crowd.toGoM[walker] = legLengthM[next];
            lanes[legLane[next]].people += counts;
            lanes[legLane[next]].add(walker);
        }
    }
}
