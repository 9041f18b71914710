package io.ifcegress.assessment;

import org.jspecify.annotations.Nullable;

/**
 * An assumption that matters: with a plausible alternative, a verdict changes or Q_B more than doubles or halves.
 *
 * @param key that of the setting which would settle it
 * @param value what was assumed
 * @param verdict with the alternative
 * @param verdicts likewise
 * @param individual Q_B with the alternative; null if the fire was skipped
 */
public record RestsOn(
        String key,
        String value,
        String alternative,
        Verdict verdict,
        Verdicts verdicts,
        @Nullable Double individual) {}
