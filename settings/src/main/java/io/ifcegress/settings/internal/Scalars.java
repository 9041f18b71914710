package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.rules.internal.Occupancies;
import io.ifcegress.settings.internal.Grammar.Setting;
import io.ifcegress.settings.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
        } else if (type == FunctionalClass.class && occupancy(scalar).isPresent()) {
            return asClass(occupancy(scalar).orElseThrow(), scalar, path);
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
        Range range = setting.range();
        OptionalDouble lengthM = range != null && range.length() ? Lengths.metres(digits) : OptionalDouble.empty();
        if (lengthM.isPresent()) {
            // The trailing zeros keep 1.200 from being taken for thousands.
            digits = Message.fixed(lengthM.getAsDouble(), 6);
        } else if (!NUMBER.matcher(digits).matches()) {
            throw BadInputException.at(
                    scalar.place(),
                    (range != null && range.length()) ? "settings.value.not-length" : "settings.value.not-number",
                    path,
                    scalar.text());
        }
        double number = Double.parseDouble(digits.replace(',', '.'));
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

    /** "F1" and "F2" are the beginnings of Russian classes, so a factory's group needs its hyphen. */
    private static Optional<Occupancy> occupancy(Node.Scalar scalar) {
        return Stream.of(Occupancy.values())
                .filter(group -> group.key().equalsIgnoreCase(scalar.text().strip()))
                .findFirst();
    }

    /** A group may stand for a class only if the rules would take that class for the same group. */
    private static FunctionalClass asClass(Occupancy group, Node.Scalar scalar, String path) {
        if (!Occupancies.of(group.nearestClass().key(), null).contains(group.key())) {
            throw BadInputException.at(scalar.place(), "settings.value.occupancy", path, group.key());
        }
        return group.nearestClass();
    }
}
