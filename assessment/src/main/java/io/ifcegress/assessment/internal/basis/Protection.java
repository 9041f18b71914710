package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.Settings.Provision;
import io.ifcegress.settings.internal.Settings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The building's fire protection. The rules, the formula and the fire model all take it from here. A system that is only
 * assumed earns its coefficient, and nothing else: no relief from a rule, and no effect on a fire.
 */
public final class Protection {
    private static final Message TYPICAL = Ledger.because("protection");

    final Input<Warning> warning;
    final Input<Provision> alarm;
    final Input<Provision> smokeControl;
    final Input<Provision> suppression;
    private final Settings.Protection given;

    /** Sprinklers are assumed only where they are usual, which is where the formula asks for them. */
    Protection(Settings.Protection given, @Nullable Boolean sprinkleredInModel, boolean sprinklersUsual) {
        this.given = given;
        warning = Input.givenOr(key(Safeguard.WARNING), given.warning(), Warning.TYPE3, TYPICAL);
        alarm = Input.givenOr(key(Safeguard.ALARM), given.alarm(), Provision.COMPLIANT, TYPICAL);
        smokeControl = Input.givenOr(key(Safeguard.SMOKE_CONTROL), given.smokeControl(), Provision.NONE, TYPICAL);
        String key = key(Safeguard.SUPPRESSION);
        if (given.suppression() != null || sprinkleredInModel == null) {
            suppression = Input.givenOr(
                    key, given.suppression(), sprinklersUsual ? Provision.COMPLIANT : Provision.NONE, TYPICAL);
        } else if (sprinkleredInModel) {
            suppression = Input.read(key, Provision.COMPLIANT);
        } else {
            // A model can say that there are no sprinklers, but not whether they are required.
            suppression = Input.givenOr(key, null, Provision.NONE, Ledger.because("no-sprinklers"));
        }
    }

    boolean hasSprinklers() {
        return suppression.value() == Provision.COMPLIANT;
    }

    boolean statesSprinklers() {
        return hasSprinklers() && suppression.isStated();
    }

    boolean hasAlarm() {
        return alarm.value() == Provision.COMPLIANT;
    }

    boolean hasWarning() {
        return warning.value().type() > 0;
    }

    boolean statesVoiceWarning() {
        return warning.value().hasVoice() && warning.isStated();
    }

    /** The state of a safeguard. That of the escape routes follows from the rules, unless it is given. */
    Input<Provision> of(Safeguard safeguard, boolean routesMeetRules) {
        String key = key(safeguard);
        return switch (safeguard) {
            case WARNING ->
                new Input<>(
                        key,
                        warning.value() == Warning.NONE
                                ? Provision.NONE
                                : hasWarning() ? Provision.COMPLIANT : Provision.NOT_REQUIRED,
                        warning.origin(),
                        null);
            case ALARM -> alarm;
            case SMOKE_CONTROL -> smokeControl;
            case SUPPRESSION -> suppression;
            case FIRE_STATION -> Input.givenOr(key, given.fireStation(), Provision.COMPLIANT, TYPICAL);
            case RESCUE_AIDS -> Input.givenOr(key, given.rescueAids(), Provision.COMPLIANT, TYPICAL);
            case ESCAPE_ROUTES ->
                Input.givenOr(
                        key,
                        given.escapeRoutes(),
                        routesMeetRules ? Provision.COMPLIANT : Provision.NONE,
                        Ledger.because(routesMeetRules ? "routes.met" : "routes.broken"));
        };
    }

    private static String key(Safeguard safeguard) {
        return "protection." + safeguard.key();
    }
}
