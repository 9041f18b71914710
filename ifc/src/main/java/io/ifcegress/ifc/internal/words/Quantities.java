package io.ifcegress.ifc.internal.words;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers that people type into a text property, such as "ca. 1 200 persons" or "400-600 чел.". */
public final class Quantities {
    private static final String THOUSANDS = "[1-9]\\d{0,2}(?:[\\h,.']\\d{3}){1,2}(?!\\d)";
    private static final Pattern NUMBER = Pattern.compile(THOUSANDS + "|\\d{1,9}(?:[.,]\\d{1,9})?");
    private static final Pattern ONE_OR_A_RANGE =
            Pattern.compile("[\\h~≈≤<=:.()]*#(\\h*(-|–|—|…|\\.{2,3})?\\h*#)?[\\h.,()]*");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern SQUARE_METRES_EACH =
            Pattern.compile("(?iu)(m²|m2|м²|м2|qm|sqm|кв\\.? ?м)(\\h*(/|per|pro|на))?");
    private static final Pattern BLANK = Pattern.compile("(?iu)[-–—\\h]*|n/?a|none|нет|н/д");

    private Quantities() {}

    /** Whether a text only stands in for a field that nobody filled in. */
    public static boolean isBlank(String text) {
        return BLANK.matcher(text.strip()).matches();
    }

    /** The number, or the two ends of a range. Empty if other words may change its sense, as in "6 per table". */
    public static List<Double> people(String text) {
        String bare = WORD.matcher(text)
                .replaceAll(word -> Vocabulary.ELEMENTS.means("of-a-count", word.group()) ? " " : "?");
        if (!ONE_OR_A_RANGE.matcher(NUMBER.matcher(bare).replaceAll("#")).matches()) {
            return List.of();
        }
        return NUMBER.matcher(bare)
                .results()
                .map(MatchResult::group)
                .map(number -> Double.valueOf(
                        number.matches(THOUSANDS) ? number.replaceAll("\\D", "") : number.replace(',', '.')))
                .toList();
    }

    /**
     * As {@link #people}, for square metres to a person.
     *
     * @param unitM2 what a number with no unit stands for
     */
    public static List<Double> areasM2(String text, double unitM2) {
        Matcher unit = SQUARE_METRES_EACH.matcher(text);
        double factor = unit.find() ? 1 : unitM2;
        // Nobody has a thousand square metres, so "1.500" is one and a half.
        return people(unit.replaceAll(" ").replaceAll("([.,]\\d{3})(?!\\d)", "$1" + "0")).stream()
                .map(number -> number * factor)
                .toList();
    }
}
