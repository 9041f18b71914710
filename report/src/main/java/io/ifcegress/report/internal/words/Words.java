package io.ifcegress.report.internal.words;

import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Units;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The reports' words and numbers in one language. */
public record Words(Locale language) {
    public static final Words ENGLISH = new Words(Locale.ENGLISH);

    /** Stands for a figure that was not computed or never reached. */
    public static final String NONE = "–";

    /** By its code, such as en. A language is there as soon as the reports have a catalogue in it. */
    public static Words of(String code) {
        String language = code.strip().toLowerCase(Locale.ROOT);
        if (language.equals(ENGLISH.language.getLanguage())) {
            return ENGLISH;
        } else if (!isKnown(language)) {
            throw new BadInputException("report.no-language", code);
        }
        return new Words(Locale.forLanguageTag(language));
    }

    public static Words orEnglish(Locale language) {
        return isKnown(language.getLanguage()) ? of(language.getLanguage()) : ENGLISH;
    }

    private static boolean isKnown(String code) {
        return code.matches("[a-z]{2,3}")
                && Words.class.getResource("/io/ifcegress/report/messages_" + code + ".properties") != null;
    }

    public String get(String key, String... arguments) {
        return Message.of("report." + key, arguments).in(language);
    }

    /** A number with its noun, such as "1 door" or "2 doors". */
    public String count(String noun, long number) {
        return get("count." + noun + "." + pluralForm(number), String.valueOf(number));
    }

    private String pluralForm(long number) {
        if (!language.getLanguage().equals("ru")) {
            return number == 1 ? "one" : "many";
        }
        long last = number % 100 / 10 == 1 ? 0 : number % 10;
        return last == 1 ? "one" : last >= 2 && last <= 4 ? "few" : "many";
    }

    public String fixed(@Nullable Double value, int decimals) {
        return value == null ? NONE : String.format(language, "%." + decimals + "f", value);
    }

    /** Such as 7.2e-7 or 1.04e-6. */
    public String scientific(@Nullable Double value) {
        if (value == null || value == 0) {
            return fixed(value, 0);
        }
        if (value >= 0.1) {
            return fixed(value, 2);
        }
        return String.format(language, "%.2e", value).replaceFirst("0e", "e").replaceFirst("e([-+])0", "e$1");
    }

    /** With as many decimals as it needs, up to six. */
    public String plain(double value) {
        return fixed(value, 6).replaceFirst("[.,]?0+$", "");
    }

    public String seconds(@Nullable Double value) {
        return value == null ? NONE : get("unit.seconds", fixed(value, 0));
    }

    /** The same language, in the units that the results were asked for in. */
    public Words forResults(Results results) {
        return results.units().equals("imperial") ? new Words(Units.imperial(language)) : this;
    }

    public boolean areImperial() {
        return Units.areImperial(language);
    }

    /** For a place where the unit follows or heads the column. In feet and inches it carries its own. */
    public String length(@Nullable Double metres, int decimals) {
        return metres != null && areImperial() ? Units.feet(metres) : fixed(metres, decimals);
    }

    /** A least width, to the next centimetre up, so that a door which lacks a millimetre never seems to have it. */
    public String required(@Nullable Double metres) {
        return length(
                metres == null || areImperial() ? metres : Double.valueOf(Math.ceil(100 * metres - 1e-6) / 100), 2);
    }

    /** A width that is held against {@link #required}, to the next centimetre down. */
    public String provided(@Nullable Double metres) {
        return length(
                metres == null || areImperial() ? metres : Double.valueOf(Math.floor(100 * metres + 1e-6) / 100), 2);
    }

    /** With its unit. */
    public String metres(double value, int decimals) {
        return get("unit.metres", length(value, decimals));
    }

    public String squareMetres(double value) {
        return areImperial() ? Units.squareFeet(value) : get("unit.square-metres", fixed(value, 1));
    }
}
