package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.settings.internal.Grammar.Setting;
import io.ifcegress.settings.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads single values as people type them, and refuses those that could mean two things. */
public final class Scalars {
    private static final Set<String> YES = Set.of("true", "yes", "on", "да");
    private static final Set<String> NO = Set.of("false", "no", "off", "нет");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)(e[-+]?\\d{1,3})?");
    private static final Pattern GROUPING_BLANK = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private Scalars() {}

    static Object read(Node node, Setting setting, String path) {
        if (node instanceof Node.LocalFile file) {
            return RuleFile.read(file.path());
        }
        if (!(node instanceof Node.Scalar scalar)) {
            throw BadInputException.at(node.place(), "settings.expected.value", path);
        }
        Class<?> type = setting.type();
        if (scalar.text().isEmpty()) {
            throw BadInputException.at(scalar.place(), "settings.value.empty", path);
        } else if (type == RuleFile.class) {
            throw BadInputException.at(scalar.place(), "settings.rules.not-local", path);
        } else if (type == String.class) {
            return scalar.text();
        } else if (type == Match.class) {
            return new Match(scalar.text(), scalar.place());
        } else if (type == Profile.class) {
            return Profile.find(scalar.text())
                    .or(() -> Profile.find(Profile.names().get(choice(scalar, Profile.names(), path))))
                    .orElseThrow();
        } else if (type == Boolean.class || type == boolean.class) {
            return truth(scalar, path);
        } else if (type.isEnum()) {
            return type.getEnumConstants()[choice(scalar, Grammar.words(type), path)];
        } else if (type == Integer.class || type == int.class) {
            return (int) number(scalar, setting, path, true);
        } else if (type == Double.class || type == double.class) {
            return number(scalar, setting, path, false);
        }
        throw new IllegalStateException("No reader for " + path + ", a " + type);
    }

    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static boolean truth(Node.Scalar scalar, String path) {
        String word = Spelling.plain(scalar.text());
        if (!YES.contains(word) && !NO.contains(word)) {
            throw BadInputException.at(scalar.place(), "settings.value.not-boolean", path, scalar.text());
        }
        return YES.contains(word);
    }

    private static int choice(Node.Scalar scalar, List<String> words, String path) {
        int index = words.stream().map(Spelling::word).toList().indexOf(Spelling.word(scalar.text()));
        if (index < 0) {
            String nearest = Spelling.nearest(scalar.text(), words);
            throw BadInputException.at(
                    scalar.place(), "settings.value.unknown", path, scalar.text(), nearest, String.join(", ", words));
        }
        return index;
    }

    private static double number(Node.Scalar scalar, Setting setting, String path, boolean whole) {
        String digits = GROUPING_BLANK
                .matcher(Spelling.plain(scalar.text()).replace('−', '-'))
                .replaceAll("");
        if (!NUMBER.matcher(digits).matches()) {
            throw BadInputException.at(scalar.place(), "settings.value.not-number", path, scalar.text());
        }
        double number = Double.parseDouble(digits.replace(',', '.'));
        Range range = setting.range();
        double min = range == null ? Integer.MIN_VALUE : range.min();
        double max = range == null ? Integer.MAX_VALUE : range.max();
        if (MAYBE_THOUSANDS.matcher(digits).matches() && (whole || digits.contains(",")) && number * 1000 <= max) {
            String thousands = digits.replace(",", "").replace(".", "");
            throw BadInputException.at(
                    scalar.place(), "settings.value.ambiguous", path, scalar.text(), thousands, plain(number));
        } else if (whole && number != Math.rint(number)) {
            throw BadInputException.at(scalar.place(), "settings.value.not-whole", path, scalar.text());
        } else if (number < min || number > max) {
            throw BadInputException.at(
                    scalar.place(), "settings.value.range", path, scalar.text(), plain(min), plain(max));
        }
        return number;
    }
}
