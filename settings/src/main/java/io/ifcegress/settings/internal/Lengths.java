package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.Units;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length that is typed with its unit, such as 900 mm, 36 in or 3'-6". */
final class Lengths {
    private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,4})?)";
    private static final Pattern METRIC = Pattern.compile(NUMBER + " ?(mm|cm|m|мм|см|м)");
    private static final Pattern IMPERIAL = Pattern.compile("(?:" + NUMBER + " ?(?:ft\\.?|feet|foot|['’′]))?[ -]*(?:"
            + NUMBER + "(?:[ -](\\d{1,2})[/⁄]([1-9]\\d?))? ?(?:in\\.?|inch|inches|[\"”″]|''|′′))?");

    private Lengths() {}

    /** Empty if the text is no such length. */
    static OptionalDouble metres(String plain) {
        Matcher metric = METRIC.matcher(plain);
        if (metric.matches()) {
            String unit = metric.group(2);
            return OptionalDouble.of(
                    number(metric, 1) / (unit.length() == 1 ? 1 : unit.charAt(0) == unit.charAt(1) ? 1000 : 100));
        }
        Matcher feet = IMPERIAL.matcher(plain);
        if (!feet.matches() || (feet.group(1) == null && feet.group(2) == null)) {
            return OptionalDouble.empty();
        }
        double inches = 12 * number(feet, 1)
                + number(feet, 2)
                + (feet.group(3) == null ? 0 : number(feet, 3) / number(feet, 4));
        return OptionalDouble.of(Math.round(inches * Units.INCH_M * 1e6) / 1e6);
    }

    private static double number(Matcher found, int group) {
        return found.group(group) == null
                ? 0
                : Double.parseDouble(found.group(group).replace(',', '.'));
    }
}
