package io.ifcegress.fire.internal.cfast;

import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Schedule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** A CFAST fire's chemistry, and its columns over time. */
final class FireTable {
    /** Each column with its greatest value. The first is that of the times. */
    private static final Map<String, Double> COLUMNS = Map.of(
            "TIME",
            1e7,
            "HRR",
            1e7,
            "HEIGHT",
            1000.0,
            "AREA",
            1e6,
            "CO_YIELD",
            2.0,
            "SOOT_YIELD",
            1.0,
            "HCN_YIELD",
            1.0,
            "HCL_YIELD",
            1.0,
            "TRACE_YIELD",
            1e9);

    private final Formula formula;
    private final double heatJPerKg;
    private final double radiativeShare;
    private final Map<String, Schedule> columns = new HashMap<>();

    FireTable(Group chemistry, List<Group> lines) {
        chemistry.ignore("TABLE_ID", "COMP_ID");
        chemistry.allowOnly("FLAMING_TRANSITION_TIME", 0);
        formula = new Formula(
                chemistry.number("CARBON", 0, 1000, 0),
                chemistry.number("HYDROGEN", 0, 1000, 0),
                chemistry.number("OXYGEN", 0, 1000, 0),
                chemistry.number("NITROGEN", 0, 1000, 0),
                chemistry.number("CHLORINE", 0, 1000, 0));
        heatJPerKg = 1000 * chemistry.number("HEAT_OF_COMBUSTION", 500, 150_000, 50_000);
        radiativeShare = chemistry.number("RADIATIVE_FRACTION", 0, 0.99, 0);
        for (String label : List.of("HRR", "AREA", "CO_YIELD", "SOOT_YIELD", "HCN_YIELD", "HCL_YIELD", "TRACE_YIELD")) {
            columns.put(label, Schedule.constant(chemistry.number(label, 0, most(label), 0)));
        }
        columns.put("HEIGHT", Schedule.constant(0));
        if (!lines.isEmpty()) {
            read(lines);
        } else if (!chemistry.has("HRR")) {
            throw chemistry.refusal("no-such", "ID", chemistry.text("ID"), "TABL");
        }
        for (String label : List.of("CO_YIELD", "SOOT_YIELD")) {
            for (double timeS : column(label).timesS()) {
                Fuel fuel = at(timeS).fuel();
                if (!(fuel.oxygen() > 0 && fuel.co2() > -1e-9 && fuel.water() > -1e-9)) {
                    throw chemistry.refusal("unbalanced");
                }
            }
        }
    }

    private static double most(String label) {
        return Objects.requireNonNull(COLUMNS.get(label));
    }

    private void read(List<Group> lines) {
        Group head = lines.get(0);
        String[] known = new TreeSet<>(COLUMNS.keySet()).toArray(String[]::new);
        List<String> labels = head.texts("LABELS").stream()
                .map(label -> head.among("LABELS", label, known))
                .toList();
        if (!labels.containsAll(List.of("TIME", "HRR"))
                || new HashSet<>(labels).size() < labels.size()
                || lines.size() < 2) {
            throw head.refusal("labels");
        }
        double[][] values = new double[labels.size()][lines.size() - 1];
        double[] timesS = values[labels.indexOf("TIME")];
        for (int row = 0; row < timesS.length; row++) {
            Group line = lines.get(row + 1);
            double[] data = line.numbers("DATA", labels.size(), -1e12, 1e12);
            for (int i = 0; i < data.length; i++) {
                values[i][row] = line.within(labels.get(i), data[i], 0, most(labels.get(i)));
            }
            line.within("TIME", timesS[row], row == 0 ? 0 : timesS[row - 1], most("TIME"));
        }
        for (int i = 0; i < values.length; i++) {
            columns.put(labels.get(i), new Schedule(timesS, values[i]));
        }
    }

    private Schedule column(String label) {
        return Objects.requireNonNull(columns.get(label));
    }

    double greatest(String label) {
        return Arrays.stream(column(label).values()).max().orElseThrow();
    }

    /** CFAST takes no notice of a yield of HCl: all that it makes comes from the fuel's chlorine. */
    boolean asksForHclInVain() {
        return greatest("HCL_YIELD") > 0 && formula.chlorine() == 0;
    }

    /** Before ignition, at a negative time, nothing burns. */
    Fire.Burning at(double timeS) {
        var yields = new Formula.Yields(
                column("SOOT_YIELD").at(timeS),
                column("CO_YIELD").at(timeS),
                column("HCN_YIELD").at(timeS));
        return new Fire.Burning(
                timeS < 0 ? 0 : 1000 * column("HRR").at(timeS),
                column("AREA").at(timeS),
                column("HEIGHT").at(timeS),
                formula.fuel(heatJPerKg, radiativeShare, yields));
    }
}
