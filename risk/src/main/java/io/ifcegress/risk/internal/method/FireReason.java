package io.ifcegress.risk.internal.method;

/** Why there is a fire in a room. The first five are Order 382's. */
public enum FireReason {
    CROWD("crowd"),
    NEAR_EXIT("nearExit"),
    FAST_LOAD("fastLoad"),
    ATRIUM("atrium"),
    LONG_QUEUE("longQueue"),
    ON_ROUTE("onRoute"),
    LEAST_MARGIN("leastMargin"),
    EVERY_ROOM("everyRoom"),
    SETTINGS("settings");

    private final String key;

    FireReason(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
