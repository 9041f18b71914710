package io.ifcegress.geometry.internal.model;

import io.ifcegress.core.internal.text.Message;
import java.util.List;
import java.util.Locale;

/** The names of spaces that were found from walls, such as "Room 3". They are ours, so they follow the reader's language. */
public final class DerivedNames {
    private static final List<String> KINDS = List.of("room", "corridor", "landing", "outdoor");
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.forLanguageTag("ru"));

    private DerivedNames() {}

    public static Message word(String kind) {
        return Message.of("core.derived." + kind);
    }

    public static Building in(Locale language, Building building) {
        return building.spaces().stream().noneMatch(Space::derived)
                ? building
                : building.withSpaces(building.spaces().stream()
                        .map(space ->
                                space.derived() ? space.withNames(space.guid(), in(language, space.name())) : space)
                        .toList());
    }

    /** In every language, so that settings hold whichever one a report is read in. None for a space of the model. */
    public static List<String> all(Space space) {
        return space.derived()
                ? LANGUAGES.stream().map(language -> in(language, space.name())).toList()
                : List.of();
    }

    private static String in(Locale language, String name) {
        int number = name.lastIndexOf(' ');
        return KINDS.stream()
                .map(DerivedNames::word)
                .filter(word ->
                        number > 0 && LANGUAGES.stream().map(word::in).anyMatch(name.substring(0, number)::equals))
                .findFirst()
                .map(word -> word.in(language) + name.substring(number))
                .orElse(name);
    }
}
