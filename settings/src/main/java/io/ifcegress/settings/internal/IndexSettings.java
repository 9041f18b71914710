package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the index methods ask for. */
public record IndexSettings(@Nullable Factors factors) {
    static final IndexSettings NONE = new IndexSettings(null);

    /** By the names that a method's table gives them, which the settings cannot know. */
    public record Factors(Map<String, Factor> byName) {}

    /** The place is where the user wrote it, for messages. */
    public record Factor(double value, Text place) {}

    public Map<String, Factor> given() {
        return factors == null ? Map.of() : factors.byName();
    }
}
