package io.ifcegress.fire.internal.fds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Cells from the first indices up to, but without, the second. One that is empty along an axis is a face. */
record Box(int x1, int x2, int y1, int y2, int z1, int z2) {
    /** Whether something holds at a cell. */
    @FunctionalInterface
    interface Cells {
        boolean has(int x, int y, int z);
    }

    Box grown(int cells) {
        return new Box(x1 - cells, x2 + cells, y1 - cells, y2 + cells, z1 - cells, z2 + cells);
    }

    Box between(int low, int high) {
        return new Box(x1, x2, y1, y2, low, high);
    }

    boolean holds(int x, int y, int z) {
        return x >= x1 && x < x2 && y >= y1 && y < y2 && z >= z1 && z < z2;
    }

    boolean all(Cells cells) {
        for (int z = z1; z < z2; z++) {
            for (int y = y1; y < y2; y++) {
                for (int x = x1; x < x2; x++) {
                    if (!cells.has(x, y, z)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Covers those of this box's cells that are wanted with few boxes, none of which overlap. */
    List<Box> cover(Cells wanted) {
        var covered = new BitSet();
        Cells free = (x, y, z) -> holds(x, y, z) && !covered.get(index(x, y, z)) && wanted.has(x, y, z);
        List<Box> boxes = new ArrayList<>();
        all((x, y, z) -> {
            if (free.has(x, y, z)) {
                Box found = largestFrom(x, y, z, free);
                found.all((i, j, k) -> {
                    covered.set(index(i, j, k));
                    return true;
                });
                boxes.add(found);
            }
            return true;
        });
        return boxes;
    }

    private static Box largestFrom(int x, int y, int z, Cells free) {
        int right = x + 1;
        int back = y + 1;
        int top = z + 1;
        while (free.has(right, y, z)) {
            right++;
        }
        while (new Box(x, right, back, back + 1, z, top).all(free)) {
            back++;
        }
        while (new Box(x, right, y, back, top, top + 1).all(free)) {
            top++;
        }
        return new Box(x, right, y, back, z, top);
    }

    int index(int x, int y, int z) {
        return ((z - z1) * (y2 - y1) + y - y1) * (x2 - x1) + x - x1;
    }

    long cells() {
        return (long) (x2 - x1) * (y2 - y1) * (z2 - z1);
    }
}
