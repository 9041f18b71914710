package io.ifcegress.settings.internal;

/** The occupancy groups of the IBC, and the purpose groups of Approved Document B. Each has the nearest Russian class. */
public enum Occupancy implements Choice {
    A_1("F2.1"),
    A_2("F3.2"),
    A_3("F2.2"),
    A_4("F2.1"),
    A_5("F2.3"),
    B("F4.3"),
    E("F4.1"),
    F_1("F5.1"),
    F_2("F5.1"),
    H_1("F5.1"),
    H_2("F5.1"),
    H_3("F5.1"),
    H_4("F5.1"),
    H_5("F5.1"),
    I_1("F1.1"),
    I_2("F1.1"),
    I_3("F1.1"),
    I_4("F1.1"),
    M("F3.1"),
    R_1("F1.2"),
    R_2("F1.3"),
    R_3("F1.4"),
    R_4("F1.1"),
    S_1("F5.2"),
    S_2("F5.2"),
    U("F5.2"),
    PG1A("F1.3"),
    PG1B("F1.4"),
    PG1C("F1.4"),
    PG2A("F1.1"),
    PG2B("F1.2"),
    PG3("F4.3"),
    PG4("F3.1"),
    PG5("F2.2"),
    PG6("F5.1"),
    PG7A("F5.2"),
    PG7B("F5.2");

    private final String nearestClass;

    Occupancy(String nearestClass) {
        this.nearestClass = nearestClass;
    }

    @Override
    public String key() {
        return name().replace('_', '-');
    }

    /** It sets the fire loads and the start times, which no group has of its own. */
    public FunctionalClass nearestClass() {
        return FunctionalClass.named(nearestClass).orElseThrow();
    }
}
