package io.ifcegress.testmodels.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes numbered STEP records. Values and references are passed as their STEP text. */
final class Step {
    static final String UNSET = "$";
    private static final Pattern DEFINITION = Pattern.compile("#(\\d+)\\s*=");
    private static final Pattern REFERENCE = Pattern.compile("#(\\d+)");
    private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]+");

    private final Appendable out;
    private int lastId;

    Step(Appendable out) {
        this.out = out;
    }

    /** Returns the reference to the new record. */
    String add(String type, String... attributes) {
        String reference = "#" + ++lastId;
        line(reference + "=" + type + "(" + String.join(",", attributes) + ");");
        return reference;
    }

    /**
     * Writes records that a test numbered for itself, under fresh numbers, and returns those that none of the others
     * refers to. A reference to a number that they do not define is left as it is.
     */
    List<String> addRenumbered(String records, String context) {
        Map<String, String> renumbered = new HashMap<>();
        Set<String> roots = new LinkedHashSet<>();
        DEFINITION.matcher(records).results().forEach(definition -> {
            String reference = "#" + ++lastId;
            renumbered.put(definition.group(1), reference);
            roots.add(reference);
        });
        REFERENCE
                .matcher(DEFINITION.matcher(records).replaceAll(""))
                .results()
                .forEach(use -> roots.remove(renumbered.get(use.group(1))));
        line(REFERENCE
                .matcher(records.strip())
                .replaceAll(use -> renumbered.getOrDefault(use.group(1), use.group()))
                .replace("#context", context));
        return List.copyOf(roots);
    }

    void line(String text) {
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String list(List<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    static String list(String... items) {
        return list(List.of(items));
    }

    static String real(double value) {
        String digits = BigDecimal.valueOf(value)
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
        return digits.contains(".") ? digits : digits + ".";
    }

    static String text(String value) {
        String escaped = value.replace("\\", "\\\\").replace("'", "''");
        return "'" + NOT_ASCII.matcher(escaped).replaceAll(Step::hexRun) + "'";
    }

    private static String hexRun(MatchResult run) {
        var hex = new StringBuilder("\\\\X2\\\\");
        run.group().chars().forEach(unit -> hex.append(String.format(Locale.ROOT, "%04X", unit)));
        return hex.append("\\\\X0\\\\").toString();
    }
}
