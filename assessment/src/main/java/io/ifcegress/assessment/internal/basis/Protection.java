package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.rules.internal.protection.RequiredProtection;
import io.ifcegress.settings.internal.Choice;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.Settings.Provision;
import io.ifcegress.settings.internal.Settings.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The building's fire protection. The rules, the formula and the fire model all take it from here. What is not
 * stated is what a lawful design would have. Such a system counts in the formula and the rules, and never acts on a fire.
 */
public final class Protection {
    private static final Message TYPICAL = Ledger.because("protection");

    final Input<Warning> warning;
    final Input<Provision> alarm;
    final Input<Provision> smokeControl;
    final Input<Provision> suppression;
    private final Settings.Protection given;

    Protection(Settings.Protection given, Building building, RequiredProtection codes) {
        this.given = given;
        warning = lawful(Safeguard.WARNING, given.warning(), Warning.NONE, codes);
        alarm = lawful(Safeguard.ALARM, given.alarm(), Provision.NONE, codes);
        smokeControl = lawful(Safeguard.SMOKE_CONTROL, given.smokeControl(), Provision.NONE, codes);
        suppression = sprinklers(lawful(Safeguard.SUPPRESSION, given.suppression(), Provision.NONE, codes), building);
    }

    /** Where it cannot be told whether a system is required, it is taken to be lacking. */
    private static <T extends Enum<T> & Choice> Input<T> lawful(
            Safeguard system, @Nullable T given, T lacking, RequiredProtection codes) {
        if (given != null) {
            return Input.given(key(system), given);
        }
        RequiredProtection.Requirement asked = codes.of(system.key());
        T state = Stream.of(lacking.getDeclaringClass().getEnumConstants())
                .filter(each -> each.key().equals(asked.state()))
                .findFirst()
                .orElse(lacking);
        String reason = asked.state() == null
                ? "unknown"
                : state.key().equals(Provision.NOT_REQUIRED.key()) ? "not-required" : "required";
        return Input.assumed(
                state,
                new Assumption(
                        key(system),
                        Text.verbatim(state.key()),
                        Message.of("assessment.assumed.protection." + reason, asked.source()),
                        true));
    }

    /** The model's word stands between the settings and the codes. Sprinklers that are there but not automatic do not comply. */
    private static Input<Provision> sprinklers(Input<Provision> lawful, Building building) {
        Boolean inModel = building.sprinklered();
        if (lawful.isStated() || inModel == null) {
            return lawful;
        } else if (inModel) {
            return Input.read(lawful.key(), Provision.COMPLIANT);
        }
        boolean manual =
                building.findings().stream().anyMatch(finding -> finding.code().equals("sprinklers-not-automatic"));
        return lawful.value() == Provision.NOT_REQUIRED && !manual
                ? lawful
                : Input.givenOr(lawful.key(), null, Provision.NONE, Ledger.because("no-sprinklers"));
    }

    /** The systems that nobody has stated, and that are taken to be there because the codes require them. */
    List<Text> countedOn() {
        List<Text> systems = new ArrayList<>();
        Stream.of(alarm, suppression, smokeControl)
                .filter(system -> !system.isStated() && system.value() == Provision.COMPLIANT)
                .forEach(system -> systems.add(Message.of("assessment.system." + system.key())));
        if (!warning.isStated() && hasWarning()) {
            systems.add(Message.of(
                    "assessment.system." + warning.key(),
                    Text.whole(warning.value().type())));
        }
        return systems;
    }

    boolean hasSprinklers() {
        return suppression.value() == Provision.COMPLIANT;
    }

    public boolean statesSprinklers() {
        return hasSprinklers() && suppression.isStated();
    }

    public boolean hasAlarm() {
        return alarm.value() == Provision.COMPLIANT;
    }

    boolean hasWarning() {
        return warning.value().type() > 0;
    }

    public boolean hasVoiceWarning() {
        return warning.value().hasVoice();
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
