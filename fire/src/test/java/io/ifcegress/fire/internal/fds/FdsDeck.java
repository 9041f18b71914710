package io.ifcegress.fire.internal.fds;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.fire.internal.network.Schedule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An FDS input file, read as its manual says that FDS reads it: enough to see where gas can go, and what burns. */
final class FdsDeck {
    private static final double CELL_M = 0.2;

    final List<String> groups;
    private final int[] size = new int[3];

    /** Cells, and the faces between them, on a grid twice as fine: a cell is odd along every axis. */
    private final BitSet blocked = new BitSet();

    /** With {@code doorsShut}, self-closing doors' leaves are in place. */
    FdsDeck(String text, boolean doorsShut) {
        groups = Pattern.compile("(?ms)^&.*?/$")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .toList();
        for (String mesh : all("MESH")) {
            int[] box = box(mesh);
            Arrays.setAll(size, axis -> Math.max(size[axis], box[2 * axis + 1] + 1));
        }
        all("OBST").stream().filter(obst -> !obst.contains("CTRL_ID")).forEach(obst -> mark(blocked, box(obst)));
        // Holes that touch are one hole, so a face goes if the cells on both of its sides do.
        var holes = new BitSet();
        all("HOLE").forEach(hole -> mark(holes, box(hole)));
        blocked.andNot(holes);
        for (String obst : all("OBST")) {
            int[] box = box(obst);
            int stride = box[0] == box[1] ? 1 : box[2] == box[3] ? size[0] : 0;
            if (stride > 0) {
                var sheet = new BitSet();
                mark(sheet, box);
                sheet.stream()
                        .filter(face -> !holes.get(face - stride) || !holes.get(face + stride))
                        .forEach(blocked::set);
            }
        }
        all("OBST").stream()
                .filter(obst -> doorsShut && obst.contains("CTRL_ID"))
                .forEach(obst -> mark(blocked, box(obst)));
    }

    List<String> all(String name) {
        return groups.stream()
                .filter(group -> group.startsWith("&" + name + " "))
                .toList();
    }

    String one(String name, String id) {
        return all(name).stream()
                .filter(group -> group.contains(" ID='" + id + "'"))
                .findFirst()
                .orElseThrow();
    }

    static double[] numbers(String group, String key) {
        Matcher found = Pattern.compile("\\b" + key + "=((?:-?[\\d.]+,? ?)+)").matcher(group);
        assertThat(found.find()).as("%s in %s", key, group).isTrue();
        return Pattern.compile("[, ]+")
                .splitAsStream(found.group(1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static int[] box(String group) {
        return Arrays.stream(numbers(group, "XB"))
                .mapToInt(metres -> (int) Math.round(2 * metres / CELL_M))
                .toArray();
    }

    private void mark(BitSet marks, int[] box) {
        for (int z = box[4]; z <= box[5]; z++) {
            for (int y = box[2]; y <= box[3]; y++) {
                marks.set(index(box[0], y, z), index(box[1], y, z) + 1);
            }
        }
    }

    private int index(int x, int y, int z) {
        return (z * size[1] + y) * size[0] + x;
    }

    int cellAt(double[] metres) {
        int[] at = Arrays.stream(metres)
                .mapToInt(each -> 2 * (int) (each / CELL_M) + 1)
                .toArray();
        return index(at[0], at[1], at[2]);
    }

    boolean isGas(int cell) {
        return !blocked.get(cell);
    }

    /** The gas that is joined to a cell at or above a height. */
    BitSet reachedFrom(int cell, double lowestM) {
        var reached = new BitSet();
        Deque<Integer> front = new ArrayDeque<>(List.of(cell));
        int[] strides = {1, size[0], size[0] * size[1]};
        while (!front.isEmpty()) {
            int here = front.pop();
            for (int axis = 0; axis < 3; axis++) {
                for (int way : new int[] {-1, 1}) {
                    int along = here / strides[axis] % size[axis] + 2 * way;
                    int next = here + 2 * way * strides[axis];
                    boolean inside = along > (axis == 2 ? 2 * lowestM / CELL_M : 0) && along < size[axis];
                    if (inside && !reached.get(next) && isGas(next) && isGas(here + way * strides[axis])) {
                        reached.set(next);
                        front.push(next);
                    }
                }
            }
        }
        return reached;
    }

    double heatReleaseKw(double timeS) {
        double total = 0;
        for (String vent :
                all("VENT").stream().filter(group -> group.contains("'FIRE")).toList()) {
            String id = vent.replaceAll(".*SURF_ID='(\\w+)'.*", "$1");
            List<String> ramp = all("RAMP").stream()
                    .filter(group -> group.contains("'" + id + "'"))
                    .toList();
            var share = new Schedule(
                    ramp.stream().mapToDouble(point -> numbers(point, "T")[0]).toArray(),
                    ramp.stream().mapToDouble(point -> numbers(point, "F")[0]).toArray());
            double[] xb = numbers(vent, "XB");
            total += (xb[1] - xb[0]) * (xb[3] - xb[2]) * numbers(one("SURF", id), "HRRPUA")[0] * share.at(timeS);
        }
        return total;
    }
}
