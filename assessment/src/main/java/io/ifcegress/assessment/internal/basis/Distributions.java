package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.risk.internal.trials.HoseReel;
import io.ifcegress.risk.internal.trials.Law;
import io.ifcegress.risk.internal.trials.TrialInput;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.RiskSettings.Distribution;
import io.ifcegress.settings.internal.Scalars;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distributions that the settings give, checked. */
public final class Distributions {
    private Distributions() {}

    /** Those that are not given are assumed, and listed. */
    public static Map<TrialInput, Law> ofInputs(RiskSettings.Inputs given, Ledger ledger) {
        Map<TrialInput, Law> laws = new EnumMap<>(TrialInput.class);
        for (TrialInput input : TrialInput.values()) {
            String key = "risk.inputs." + input.key();
            Law law = switch (input) {
                case BURNING_RATE -> optional(given.burningRate(), key, 0.05, 10);
                case SPREAD_SPEED -> optional(given.spreadSpeed(), key, 0.05, 10);
                case SMOKE_YIELD -> optional(given.smokeYield(), key, 0.05, 10);
                case FIRE_AREA -> optional(given.fireArea(), key, 0.01, 1);
                case FIRE_HEIGHT -> optional(given.fireHeight(), key, 0, 1.7);
                case OCCUPANCY -> optional(given.occupancy(), key, 0, 5);
                case WALKING_SPEED -> optional(given.walkingSpeed(), key, 0.2, 2);
                case START_TIME -> optional(given.startTime(), key, 0, 10);
            };
            if (law == null) {
                law = input.usualLaw();
                ledger.assume(key, text(law), "law");
            }
            laws.put(input, law);
        }
        return laws;
    }

    public static HoseReel of(RiskSettings.HoseReel given) {
        return new HoseReel(
                given.trained(),
                given.supply(),
                checked(given.flow(), "risk.hoseReel.flow", 0, 50),
                checked(given.intensity(), "risk.hoseReel.intensity", 0.01, 2),
                checked(given.delay(), "risk.hoseReel.delay", 10, 3600),
                checked(given.spread(), "risk.hoseReel.spread", 0.0001, 0.2));
    }

    private static @Nullable Law optional(@Nullable Distribution given, String key, double least, double most) {
        return given == null ? null : checked(given, key, least, most);
    }

    private static Law checked(Distribution given, String key, double least, double most) {
        double min = given.min();
        double max = given.max();
        Double mode = given.mode();
        Double mean = given.mean();
        Double sd = given.sd();
        Double centre = mode != null ? mode : mean;
        if (min > max || min < least || max > most) {
            throw new BadInputException("assessment.law.bounds", key, Scalars.plain(least), Scalars.plain(most));
        } else if ((mean == null) != (sd == null) || (mode != null && mean != null) || (sd != null && sd <= 0)) {
            throw new BadInputException("assessment.law.terms", key);
        } else if (centre != null && (centre < min || centre > max)) {
            throw new BadInputException("assessment.law.centre", key, Scalars.plain(centre));
        } else if (centre == null || min == max) {
            return new Law.Uniform(min, max);
        }
        return sd == null ? new Law.Triangular(min, centre, max) : new Law.Normal(centre, sd, min, max);
    }

    /** As the settings would give it. */
    private static String text(Law law) {
        String terms = law instanceof Law.Triangular peaked
                ? ", mode: " + Scalars.plain(peaked.mode())
                : law instanceof Law.Normal normal
                        ? ", mean: " + Scalars.plain(normal.centre()) + ", sd: " + Scalars.plain(normal.spread())
                        : "";
        return "{min: " + Scalars.plain(law.min()) + ", max: " + Scalars.plain(law.max()) + terms + "}";
    }
}
