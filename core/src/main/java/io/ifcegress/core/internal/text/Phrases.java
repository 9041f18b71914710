package io.ifcegress.core.internal.text;

import java.util.Map;

/** The words in our own tables, such as a row's source, which the tables keep in English so that they can be read. */
public final class Phrases {
    private static final Map<String, String> KEYS_BY_ENGLISH = Message.keysByEnglish("phrases");

    private Phrases() {}

    /** The entry with exactly these words. A cell that has none, such as a clause's number, needs no translation. */
    public static Text named(String cell) {
        String key = KEYS_BY_ENGLISH.get(cell);
        return key == null ? Text.verbatim(cell) : Message.of(key);
    }
}
