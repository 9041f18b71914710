package io.ifcegress.core.internal.text;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something to be read, kept as a value until the language is known. Its kind says how it is put into a language, so
 * nothing is ever recognised by its English.
 */
public sealed interface Text permits Message, Text.Verbatim, Text.Decimal, Text.Joined, Text.Either {
    String in(Locale language);

    /** For logs, exceptions and file formats that have one language. It never makes another text's argument. */
    default String inEnglish() {
        return in(Locale.ENGLISH);
    }

    /** A name, a path, a setting or anything else that reads the same in every language. */
    static Text verbatim(String words) {
        return new Verbatim(words);
    }

    static List<Text> allVerbatim(String... words) {
        return Stream.of(words).map(Text::verbatim).toList();
    }

    static Text whole(long number) {
        return new Verbatim(String.valueOf(number));
    }

    /** A measure, rounded to so many decimals. */
    static Text decimal(double value, int decimals) {
        return new Decimal(Message.fixed(value, decimals));
    }

    /** A measure that is already written out with a decimal point, such as {@code 7.2e-7}. */
    static Text decimal(String digits) {
        return new Decimal(digits);
    }

    static Text joined(String separator, List<? extends Text> parts) {
        return new Joined(separator, List.copyOf(parts));
    }

    /** Never translated. */
    record Verbatim(String words) implements Text {
        @Override
        public String in(Locale language) {
            return words;
        }
    }

    /** Takes the language's decimal separator. A number for the user to type into a file is {@link Verbatim}. */
    record Decimal(String digits) implements Text {
        @Override
        public String in(Locale language) {
            return Message.isEnglish(language)
                    ? digits
                    : digits.replace(
                            '.', DecimalFormatSymbols.getInstance(language).getDecimalSeparator());
        }
    }

    /** Each part in the language, with the same separator in all. */
    record Joined(String separator, List<Text> parts) implements Text {
        @Override
        public String in(Locale language) {
            return parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator));
        }
    }

    /** A measure that is worded or rounded differently in the two systems of {@link Units}. */
    record Either(Text metric, Text imperial) implements Text {
        @Override
        public String in(Locale language) {
            return (Units.areImperial(language) ? imperial : metric).in(language);
        }
    }
}
