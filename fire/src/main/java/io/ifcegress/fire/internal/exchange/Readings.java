package io.ifcegress.fire.internal.exchange;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A result file of CFAST or FDS: some rows of headings, and then a row of numbers for each time. */
public final class Readings {
    private static final String TIME = "Time";
    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;]*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** Rows this far apart could hide a hazard's whole course. */
    private static final double LONGEST_GAP_S = 60;

    private final String file;
    private final List<String> names;
    private final List<double[]> rows = new ArrayList<>();
    private final double[] timesS;

    /**
     * Reads a file that must cover a time.
     *
     * @param nameRow from 0, among the rows of headings
     */
    public Readings(String text, String file, int headings, int nameRow, double neededS) throws FireFailure {
        this.file = file;
        List<String> lines =
                text.lines().filter(line -> !EMPTY_ROW.matcher(line).matches()).toList();
        if (lines.size() <= headings) {
            throw failure("stops", "0", Message.fixed(neededS, 0));
        }
        String separator = Stream.of(";", "\t")
                .filter(lines.get(nameRow)::contains)
                .findFirst()
                .orElse(",");
        names = Stream.of(lines.get(nameRow).split(separator, 0))
                .map(name -> name.replace('"', ' ').strip())
                .toList();
        for (int line = headings; line < lines.size(); line++) {
            String[] cells = lines.get(line).strip().split(separator, 0);
            // A program that is stopped leaves half a row, which may end in half a number.
            boolean cut = line == lines.size() - 1 && (cells.length < names.size() || !endsLine(text));
            if (!cut) {
                rows.add(Stream.of(cells).mapToDouble(Readings::number).toArray());
            }
        }
        timesS = column(TIME);
        for (int i = 0; i < timesS.length; i++) {
            double gapS = timesS[i] - (i == 0 ? 0 : timesS[i - 1]);
            if (gapS < 0 || gapS > LONGEST_GAP_S) {
                throw failure("gap", Message.fixed(timesS[i], 0));
            }
        }
        if (endS() < neededS) {
            throw failure("stops", Message.fixed(endS(), 0), Message.fixed(neededS, 0));
        }
    }

    private static boolean endsLine(String text) {
        return text.substring(text.stripTrailing().length()).contains("\n");
    }

    /** Fortran drops the E of an exponent of three digits. */
    private static double number(String cell) {
        String text = cell.replace('"', ' ').strip().replace(',', '.');
        int sign = text.length() - 4;
        if (sign > 0 && "+-".indexOf(text.charAt(sign)) >= 0 && Character.isDigit(text.charAt(sign - 1))) {
            text = text.substring(0, sign) + "E" + text.substring(sign);
        }
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** A run that stopped early tells all there is to know if every room was blocked by then. Otherwise it is refused. */
    public double knownUntilS(double neededS, boolean allBlocked) throws FireFailure {
        if (endS() < neededS && !allBlocked) {
            throw failure("stops", Message.fixed(endS(), 0), Message.fixed(neededS, 0));
        }
        return Math.max(endS(), neededS);
    }

    public double endS() {
        return timesS.length == 0 ? 0 : timesS[timesS.length - 1];
    }

    public double[] column(String name) throws FireFailure {
        int index = names.indexOf(name);
        if (index < 0) {
            throw failure("lacks", name);
        }
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = rows.get(row).length == names.size() ? rows.get(row)[index] : Double.NaN;
            if (!Double.isFinite(values[row])) {
                throw failure("garbled", name, String.valueOf(row + 1));
            }
        }
        return values;
    }

    /** When values, one for each row, first reach a hazard's limit; infinite if they never do. */
    public double criticalS(Hazard hazard, double[] values, double limit) {
        double sign = hazard == Hazard.VISIBILITY || hazard == Hazard.OXYGEN ? -1 : 1;
        for (int i = 0; i < values.length; i++) {
            if (sign * values[i] >= sign * limit) {
                return i == 0
                        ? 0
                        : timesS[i - 1]
                                + (timesS[i] - timesS[i - 1]) * (limit - values[i - 1]) / (values[i] - values[i - 1]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private FireFailure failure(String reason, String... arguments) {
        return new FireFailure(Message.of(
                "fire.failure." + reason,
                Stream.concat(Stream.of(file), Stream.of(arguments)).toArray(String[]::new)));
    }
}
