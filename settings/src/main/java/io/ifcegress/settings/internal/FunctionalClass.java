package io.ifcegress.settings.internal;

import java.util.Optional;
import java.util.stream.Stream;

/** The classes of functional fire hazard of Federal Law 123-FZ, article 32. */
public enum FunctionalClass implements Choice {
    F1_1,
    F1_2,
    F1_3,
    F1_4,
    F2_1,
    F2_2,
    F2_3,
    F2_4,
    F3_1,
    F3_2,
    F3_3,
    F3_4,
    F3_5,
    F3_6,
    F3_7,
    F4_1,
    F4_2,
    F4_3,
    F4_4,
    F5_1,
    F5_2,
    F5_3;

    @Override
    public String key() {
        return name().replace('_', '.');
    }

    public static Optional<FunctionalClass> named(String key) {
        return Stream.of(values()).filter(each -> each.key().equals(key)).findFirst();
    }
}
