package io.ifcegress.fire.internal.cfast;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.exchange.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One namelist group. It notes which keys are asked for, so that the rest can be refused by name. */
final class Group {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    final String name;
    final Text place;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>(Set.of("FYI"));

    Group(String name, Text place) {
        this.name = name;
        this.place = place;
    }

    void put(String key, int index, String value) {
        List<String> list = values.computeIfAbsent(key, unused -> new ArrayList<>());
        if (index != list.size()) {
            throw refusal(index >= 0 && index < list.size() ? "key-twice" : "out-of-order", key);
        }
        list.add(value);
    }

    boolean has(String key) {
        return !texts(key).isEmpty();
    }

    List<String> texts(String key) {
        asked.add(key);
        return values.getOrDefault(key, List.of());
    }

    List<String> texts(String key, int count) {
        List<String> texts = texts(key);
        if (texts.size() != count) {
            throw texts.isEmpty()
                    ? refusal("missing", key)
                    : refusal("count", key, "" + count, String.join(", ", texts));
        }
        return texts;
    }

    String text(String key) {
        return texts(key, 1).get(0);
    }

    /** One of some words, whatever its case. The first is the default. */
    String word(String key, String... allowed) {
        return has(key) ? among(key, text(key), allowed) : allowed[0];
    }

    String among(String key, String given, String... allowed) {
        String word = given.toUpperCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw refusal("word", key, given, String.join(", ", allowed));
        }
        return word;
    }

    boolean flag(String key) {
        return word(key, ".FALSE.", ".TRUE.", "F", "T", "FALSE", "TRUE", ".F.", ".T.")
                .contains("T");
    }

    double number(String key, double least, double most) {
        return numbers(key, 1, least, most)[0];
    }

    double number(String key, double least, double most, double usual) {
        return has(key) ? number(key, least, most) : usual;
    }

    double[] numbers(String key, int count, double least, double most) {
        return texts(key, count).stream()
                .mapToDouble(text -> within(key, parse(key, text), least, most))
                .toArray();
    }

    /** However many there are. */
    double[] numbers(String key, double least, double most) {
        return numbers(key, texts(key).size(), least, most);
    }

    double within(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw refusal("range", key, Numbers.plain(value), Numbers.plain(least), Numbers.plain(most));
        }
        return value;
    }

    private double parse(String key, String text) {
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw refusal("number", key, text);
        }
        return value;
    }

    /** For keys that change no result of ours. */
    void ignore(String... keys) {
        asked.addAll(List.of(keys));
    }

    /** For a key that is not modelled, but that does nothing at one value. */
    void allowOnly(String key, double harmless) {
        if (texts(key).stream().anyMatch(text -> parse(key, text) != harmless)) {
            throw refusal("not-modelled", key);
        }
    }

    void refuseOthers() {
        for (String key : values.keySet()) {
            if (!asked.contains(key)) {
                throw refusal("not-modelled", key);
            }
        }
    }

    /** The message gets the place and the group's name before the arguments. */
    BadInputException refusal(String reason, String... arguments) {
        return BadInputException.at(
                place,
                "fire.case." + reason,
                Stream.concat(Stream.of(name), Stream.of(arguments)).toArray(String[]::new));
    }
}
