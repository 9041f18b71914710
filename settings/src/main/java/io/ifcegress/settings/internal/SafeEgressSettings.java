package io.ifcegress.settings.internal;

import org.jspecify.annotations.Nullable;

/**
 * The comparison of available with required time. It is made only if a method is given.
 *
 * @param management the level of PD 7974-6
 * @param alarmTime seconds from detection to the alarm
 * @param preMovementTime seconds from the alarm until people outside the fire room set off
 * @param height metres above the floor at which all is judged
 * @param margin the least seconds by which the available time must exceed the required one
 * @param marginShare the same as a share of the required time
 * @param judgeFireRoom true to judge even a small fire room
 */
public record SafeEgressSettings(
        @Nullable Method method,
        @Nullable Occupants occupants,
        @Range(min = 1, max = 2) @Nullable Integer management,
        @Range(min = 0, max = 900) @Nullable Double alarmTime,
        @Range(min = 0, max = 3600) @Nullable Double preMovementTime,
        @Range(min = 0.5, max = 4) @Nullable Double height,
        @Range(min = 1, max = 30) @Nullable Double visibility,
        @Range(min = 30, max = 200) @Nullable Double temperature,
        @Range(min = 0.5, max = 10) @Nullable Double layerHeight,
        @Range(min = 0.01, max = 1) @Nullable Double dose,
        @Range(min = 0, max = 1800) @Nullable Double margin,
        @Range(min = 0, max = 3) @Nullable Double marginShare,
        @Nullable Boolean judgeFireRoom) {
    static final SafeEgressSettings NONE =
            new SafeEgressSettings(null, null, null, null, null, null, null, null, null, null, null, null, null);

    /** The methods that there are. */
    public enum Method implements Choice {
        CVM2,
        PD7974
    }

    /** Who is in the building, as far as that bears on how soon they set off. */
    public enum Occupants implements Choice {
        AWAKE_FAMILIAR,
        AWAKE_UNFAMILIAR,
        ASLEEP_FAMILIAR,
        ASLEEP_UNFAMILIAR,
        AWAKE_IN_CARE,
        ASLEEP_IN_CARE
    }
}
