package io.ifcegress.core.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Translates what comes into a message as an argument: a clause, a row's source, a place in a file, or another message.
 * These are plain English by then, so they are known by their text. What is not known stays as it is.
 */
public final class Phrases {
    /** The beginnings of the keys of the messages that others quote. */
    private static final List<String> QUOTED = List.of(
            "phrases.",
            "ifc.fault.",
            "ifc.ignored.",
            "assessment.ignored.",
            "settings.place.",
            "fire.case.place",
            "fire.failure.",
            "plugin.place",
            "bimservercli.strange-answer",
            "bimservercli.demo.too-slow");

    private static final int LONGEST = 500;

    private static final List<Phrase> ALL = QUOTED.stream()
            .flatMap(start -> Message.keysFrom(start).stream())
            .map(Phrase::of)
            .toList();

    /** The template's placeholders are in rising order. */
    private record Phrase(String key, Pattern english) {
        static Phrase of(String key) {
            return new Phrase(
                    key,
                    Pattern.compile(Stream.of(Message.PLACEHOLDER.split(Message.template(key, Locale.ENGLISH), -1))
                            .map(Pattern::quote)
                            .collect(Collectors.joining("(.+?)"))));
        }
    }

    private Phrases() {}

    public static String in(Locale language, String english) {
        if (Message.isEnglish(language) || english.length() > LONGEST) {
            return english;
        }
        for (Phrase phrase : ALL) {
            Matcher match = phrase.english().matcher(english);
            if (match.matches()) {
                return new Message(
                                phrase.key(),
                                IntStream.rangeClosed(1, match.groupCount())
                                        .mapToObj(match::group)
                                        .toList())
                        .in(language);
            }
        }
        return english;
    }
}
