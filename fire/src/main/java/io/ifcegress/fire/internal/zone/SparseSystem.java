package io.ifcegress.fire.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Linear equations on a graph: symmetric and diagonally dominant, so they need no pivoting. The order of elimination is
 * found once, by minimum degree, which on a building's doors leaves work in proportion to the rooms.
 */
final class SparseSystem {
    private final int[] order;

    /** For each node, its neighbours when it is eliminated, and where the entries to them start. */
    private final int[][] later;

    private final int[] start;

    /** For each pair of those neighbours, in the order of elimination, the entry between them. */
    private final int[] fill;

    private final int[] rank;
    private final double[] entries;
    final double[] diagonal;

    /** Each edge is a pair of nodes. */
    SparseSystem(int size, List<int[]> edges) {
        order = new int[size];
        rank = new int[size];
        later = new int[size][];
        start = new int[size];
        diagonal = new double[size];
        entries = new double[eliminate(edges)];
        IntStream.Builder pairs = IntStream.builder();
        for (int node : order) {
            int[] others = later[node];
            for (int a = 0; a < others.length; a++) {
                for (int b = 0; b < a; b++) {
                    pairs.add(entry(others[a], others[b]));
                }
            }
        }
        fill = pairs.build().toArray();
    }

    /** Returns the number of entries. */
    private int eliminate(List<int[]> edges) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int node = 0; node < order.length; node++) {
            neighbours.add(new TreeSet<>());
        }
        for (int[] edge : edges) {
            neighbours.get(edge[0]).add(edge[1]);
            neighbours.get(edge[1]).add(edge[0]);
        }
        var waiting = new TreeSet<Integer>(
                Comparator.comparingLong(node -> ((long) neighbours.get(node).size() << 32) + node));
        IntStream.range(0, order.length).forEach(waiting::add);
        int count = 0;
        for (int position = 0; position < order.length; position++) {
            int node = waiting.first();
            waiting.remove(node);
            order[position] = node;
            rank[node] = position;
            later[node] =
                    neighbours.get(node).stream().mapToInt(Integer::intValue).toArray();
            start[node] = count;
            count += later[node].length;
            for (int other : later[node]) {
                waiting.remove(other);
                neighbours.get(other).addAll(neighbours.get(node));
                neighbours.get(other).remove(other);
                neighbours.get(other).remove(node);
                waiting.add(other);
            }
        }
        return count;
    }

    /** Where the coefficient between two neighbours is kept. */
    int entry(int one, int other) {
        return rank[one] < rank[other] ? start[one] + Arrays.binarySearch(later[one], other) : entry(other, one);
    }

    void clearEntries() {
        Arrays.fill(entries, 0);
    }

    void add(int entry, double value) {
        entries[entry] += value;
    }

    /** Turns the right-hand side into the solution, and uses up the coefficients. */
    void solve(double[] values) {
        int pair = 0;
        for (int node : order) {
            int[] others = later[node];
            int first = start[node];
            double perPivot = 1 / diagonal[node];
            diagonal[node] = perPivot;
            for (int a = 0; a < others.length; a++) {
                double factor = entries[first + a] * perPivot;
                diagonal[others[a]] -= factor * entries[first + a];
                values[others[a]] -= factor * values[node];
                for (int b = 0; b < a; b++) {
                    entries[fill[pair++]] -= factor * entries[first + b];
                }
            }
        }
        for (int position = order.length - 1; position >= 0; position--) {
            int node = order[position];
            int[] others = later[node];
            double value = values[node];
            for (int a = 0; a < others.length; a++) {
                value -= entries[start[node] + a] * values[others[a]];
            }
            values[node] = value * diagonal[node];
        }
    }
}
