package io.ifcegress.settings.internal;

import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.settings.internal.text.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of the settings, as the components of {@link Settings} and its records declare them. */
public final class Grammar {
    private Grammar() {}

    /**
     * One key.
     *
     * @param type that of its value or, for a list, of each item
     */
    public record Setting(
            String key,
            Class<?> type,
            boolean isList,
            boolean optional,
            @Nullable Range range) {

        /** Its value has keys of its own. */
        public boolean isSection() {
            return type.isRecord()
                    && type != Match.class
                    && type != RuleFile.class
                    && type != Profile.class
                    && type != IndexSettings.Factors.class;
        }
    }

    public static List<Setting> of(Class<?> section) {
        return Arrays.stream(section.getRecordComponents())
                .map(Grammar::setting)
                .toList();
    }

    static Optional<Setting> find(List<Setting> settings, String typed) {
        String wanted = Spelling.word(typed);
        return settings.stream()
                .filter(setting -> Spelling.word(setting.key()).equals(wanted))
                .findFirst();
    }

    /** The words that a setting of this type can be, in the order of its constants. */
    public static List<String> words(Class<?> enumeration) {
        return Arrays.stream(enumeration.getEnumConstants())
                .map(constant -> constant instanceof SpaceUse use ? use.key() : ((Choice) constant).key())
                .toList();
    }

    private static Setting setting(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        boolean isList = component.getType() == List.class;
        return new Setting(
                key == null ? component.getName() : key.value(),
                isList
                        ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                        : component.getType(),
                isList,
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.getAnnotation(Range.class));
    }

    /** By a dotted key, such as {@code doors.kind}. */
    public static Optional<Setting> at(String path) {
        Optional<Setting> found = Optional.empty();
        Class<?> section = Settings.class;
        for (String key : path.split("\\.", -1)) {
            found = section.isRecord() ? find(of(section), key) : Optional.empty();
            section = found.<Class<?>>map(Setting::type).orElse(Void.class);
        }
        return found;
    }
}
