package io.ifcegress.routing.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The SFPE hydraulic method, followed person by person. Each walks a section at the speed for its density, and queues at
 * its exit. A full section admits nobody, and streams that merge into one take turns.
 */
public final class HydraulicFlow implements FlowModel {
    public static final HydraulicFlow STANDARD = new HydraulicFlow();

    /** The floor that the method's average person takes. A wheelchair counts as several such people. */
    private static final double PERSON_M2 = 0.125;

    /** A shorter wait is a chance meeting, and no queue. */
    private static final double LEAST_QUEUE_S = 3;

    private HydraulicFlow() {}

    @Override
    public Flow run(Scheme scheme, double[] startS) {
        return new Run(scheme, startS).toTheEnd();
    }

    /** Somebody reaches an exit or, with no walker, an exit comes free. */
    private record Event(double timeS, long order, int section, int walker) {}

    private static final class Way {
        final SfpeWay law;
        final double areaM2;
        final Deque<Integer> queue = new ArrayDeque<>();

        /** The sections whose first person waits for room in this one. */
        final Deque<Integer> feeders = new ArrayDeque<>();

        final List<Integer> queued = new ArrayList<>();
        double people;
        double freeS = Double.NEGATIVE_INFINITY;
        double queueSinceS;
        boolean asleep;

        Way(Scheme.Section section) {
            law = SfpeWay.of(section);
            areaM2 = section.areaM2();
        }

        boolean isFull() {
            return people >= Math.max(2, SfpeWay.DENSEST * areaM2);
        }
    }

    private static final class Run {
        private static final int NOBODY = -1;

        private final Scheme scheme;
        private final Crowd crowd;
        private final Way[] ways;
        private final double[] twoWay;
        private final PriorityQueue<Event> events =
                new PriorityQueue<>(Comparator.comparingDouble(Event::timeS).thenComparingLong(Event::order));
        private long order;
        private int inside;

        Run(Scheme scheme, double[] startS) {
            this.scheme = scheme;
            crowd = new Crowd(scheme, startS);
            ways = scheme.sections().stream().map(Way::new).toArray(Way[]::new);
            twoWay = Counterflow.shares(scheme);
            inside = startS.length;
            IntStream.range(0, inside).forEach(walker -> ways[section(walker)].people += size(walker));
            IntStream.range(0, inside).forEach(walker -> walk(walker, crowd.clockS[walker]));
        }

        Flow toTheEnd() {
            double timeS = 0;
            while (inside > 0) {
                Event event = events.poll();
                if (event == null) {
                    // Full sections that feed each other in a ring would wait for ever. One person squeezes through.
                    int section = IntStream.range(0, ways.length)
                            .filter(i -> !ways[i].queue.isEmpty())
                            .findFirst()
                            .orElseThrow();
                    pass(section, timeS);
                    serve(section, timeS);
                    continue;
                }
                timeS = event.timeS();
                Way way = ways[event.section()];
                if (event.walker() == NOBODY) {
                    way.asleep = false;
                } else {
                    way.queueSinceS = way.queue.isEmpty() ? timeS : way.queueSinceS;
                    way.queue.add(event.walker());
                }
                if (!way.asleep) {
                    serve(event.section(), timeS);
                }
            }
            return crowd;
        }

        private void serve(int section, double timeS) {
            Way way = ways[section];
            while (!way.queue.isEmpty()) {
                int next = scheme.legs().get(crowd.leg[way.queue.element()]).next();
                Way beyond = next == Scheme.OUTSIDE
                        ? null
                        : ways[scheme.legs().get(next).section()];
                way.asleep = way.freeS > timeS || (beyond != null && beyond.isFull());
                if (way.freeS > timeS) {
                    wake(section, way.freeS);
                    return;
                } else if (beyond != null && way.asleep) {
                    beyond.feeders.add(section);
                    return;
                }
                pass(section, timeS);
            }
        }

        private void pass(int section, double timeS) {
            Way way = ways[section];
            int walker = way.queue.remove();
            crowd.leave(walker, timeS);
            way.people -= size(walker);
            way.queued.add(walker);
            if (!crowd.isProbe(walker)) {
                occupy(section, timeS, size(walker) / way.law.peoplePerS());
            }
            if (way.queue.isEmpty()) {
                endQueue(section, timeS);
            }
            // Whoever finds it full again goes to the back, so the feeders take turns.
            if (!way.feeders.isEmpty()) {
                wakeFeeders(way, timeS);
            }
            int next = scheme.legs().get(crowd.leg[walker]).next();
            if (next == Scheme.OUTSIDE) {
                inside--;
                return;
            }
            crowd.leg[walker] = next;
            ways[section(walker)].people += size(walker);
            walk(walker, Math.max(timeS, scheme.legs().get(next).notBeforeS()));
        }

        private void wakeFeeders(Way way, double timeS) {
            for (double room = Math.max(2, SfpeWay.DENSEST * way.areaM2) - way.people;
                    room > 0 && !way.feeders.isEmpty();
                    room--) {
                wake(way.feeders.remove(), timeS);
            }
        }

        private void occupy(int section, double timeS, double headwayS) {
            int opposite = scheme.sections().get(section).details().opposite();
            boolean met = opposite != Scheme.OUTSIDE && !ways[opposite].queue.isEmpty();
            double untilS = timeS + headwayS / (met ? twoWay[section] : 1);
            ways[section].freeS = untilS + (met ? Counterflow.TURN_S : 0);
            if (opposite != Scheme.OUTSIDE) {
                ways[opposite].freeS = Math.max(ways[opposite].freeS, untilS);
            }
        }

        private void endQueue(int section, double timeS) {
            Way way = ways[section];
            double lengthS = timeS - way.queueSinceS;
            if (lengthS > LEAST_QUEUE_S) {
                crowd.queueS[section] += lengthS;
                way.queued.forEach(walker -> crowd.jamS[walker] = Math.max(crowd.jamS[walker], lengthS));
            }
            way.queued.clear();
        }

        private void wake(int section, double timeS) {
            events.add(new Event(timeS, order++, section, NOBODY));
        }

        /** Those who are slower than an able adult are as much slower than the method's person. */
        private void walk(int walker, double fromS) {
            Way way = ways[section(walker)];
            double pace = Math.min(1, scheme.walkers().get(walker).profile().freeMPerS() / Profile.ADULT.freeMPerS());
            double speedMPerS = pace * way.law.speedMPerS(Math.max(0, way.people - size(walker)) / way.areaM2);
            events.add(new Event(
                    fromS + scheme.legs().get(crowd.leg[walker]).lengthM() / speedMPerS,
                    order++,
                    section(walker),
                    walker));
        }

        private int section(int walker) {
            return scheme.legs().get(crowd.leg[walker]).section();
        }

        private double size(int walker) {
            return crowd.isProbe(walker) ? 0 : Math.max(1, crowd.areaM2[walker] / PERSON_M2);
        }
    }
}
