package io.ifcegress.plugin.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.report.internal.words.Words;
import java.util.Locale;
import java.util.Objects;
import org.bimserver.interfaces.objects.SBooleanType;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.SType;
import org.bimserver.models.store.BooleanType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.bimserver.models.store.Type;
import org.bimserver.plugins.PluginConfiguration;

/**
 * The service's settings, which the host keeps as plugin parameters under these components' names.
 *
 * @param rules if blank, the settings decide
 * @param settings the text of a settings file
 * @param checkIn whether the marked-up model becomes a revision
 */
public record Parameters(String rules, String language, String settings, boolean checkIn) {
    public static final Parameters DEFAULT = new Parameters("", "en", "", false);

    private static final String RULES = "rules";
    private static final String LANGUAGE = "language";
    private static final String SETTINGS = "settings";
    private static final String CHECK_IN = "checkIn";

    public static Parameters of(SObjectType stored) {
        var values = new PluginConfiguration(stored);
        return new Parameters(
                Objects.requireNonNullElse(values.getString(RULES), DEFAULT.rules),
                Objects.requireNonNullElse(values.getString(LANGUAGE), DEFAULT.language),
                Objects.requireNonNullElse(values.getString(SETTINGS), DEFAULT.settings),
                values.getBoolean(CHECK_IN, DEFAULT.checkIn));
    }

    /** A refusal names the parameter in this language. */
    public Assessor readSettings(Locale reader) throws InvalidInputException {
        Assessor.Builder builder = Assessor.builder();
        if (!settings.isBlank()) {
            builder.settingsText(settings, place(SETTINGS).in(reader));
        }
        if (!rules.isBlank()) {
            builder.setting(RULES, rules, place(RULES).in(reader));
        }
        return builder.build();
    }

    public Words words() {
        return Words.of(language.isBlank() ? DEFAULT.language : language);
    }

    /** As the host stores them. */
    public SObjectType toStored() {
        var flag = new SBooleanType();
        flag.setValue(checkIn);
        var stored = new SObjectType();
        stored.getParameters().add(stored(RULES, rules));
        stored.getParameters().add(stored(LANGUAGE, language));
        stored.getParameters().add(stored(SETTINGS, settings));
        stored.getParameters().add(stored(CHECK_IN, flag));
        return stored;
    }

    /** What the host builds its form from. */
    static ObjectDefinition definition() {
        BooleanType flag = StoreFactory.eINSTANCE.createBooleanType();
        flag.setValue(DEFAULT.checkIn);
        ObjectDefinition definition = StoreFactory.eINSTANCE.createObjectDefinition();
        definition.getParameters().add(defined(RULES, DEFAULT.rules));
        definition.getParameters().add(defined(LANGUAGE, DEFAULT.language));
        definition.getParameters().add(defined(SETTINGS, DEFAULT.settings));
        definition.getParameters().add(defined(CHECK_IN, PrimitiveEnum.BOOLEAN, flag));
        return definition;
    }

    private static SParameter stored(String identifier, String text) {
        var value = new SStringType();
        value.setValue(text);
        return stored(identifier, value);
    }

    private static SParameter stored(String identifier, SType value) {
        var parameter = new SParameter();
        parameter.setIdentifier(identifier);
        parameter.setName(label(identifier));
        parameter.setValue(value);
        return parameter;
    }

    private static ParameterDefinition defined(String identifier, String usual) {
        StringType value = StoreFactory.eINSTANCE.createStringType();
        value.setValue(usual);
        return defined(identifier, PrimitiveEnum.STRING, value);
    }

    private static ParameterDefinition defined(String identifier, PrimitiveEnum kind, Type usual) {
        PrimitiveDefinition type = StoreFactory.eINSTANCE.createPrimitiveDefinition();
        type.setType(kind);
        ParameterDefinition parameter = StoreFactory.eINSTANCE.createParameterDefinition();
        parameter.setIdentifier(identifier);
        parameter.setName(label(identifier));
        parameter.setDescription(label(identifier + ".help"));
        parameter.setType(type);
        parameter.setDefaultValue(usual);
        return parameter;
    }

    private static String label(String identifier) {
        return Message.of("plugin.parameter." + identifier).inEnglish();
    }

    private static Message place(String identifier) {
        return Message.of("plugin.place", label(identifier));
    }
}
