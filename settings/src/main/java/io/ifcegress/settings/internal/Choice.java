package io.ifcegress.settings.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** One of the few words that a setting can be. */
public interface Choice {
    String name();

    /** The word as the settings spell it, such as {@code notRequired}. */
    default String key() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
