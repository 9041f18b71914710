package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.OptionalDouble;

/** The windows and the fire ratings of a model. Only some rules ask, so they are read when first needed. */
public interface Fabric {
    Fabric UNKNOWN = new Fabric() {
        @Override
        public boolean hasWindows() {
            return false;
        }

        @Override
        public List<Window> windowsOf(Space room) {
            return List.of();
        }

        @Override
        public OptionalDouble wallMinutes(Space room) {
            return OptionalDouble.empty();
        }

        @Override
        public OptionalDouble doorMinutes(Door door) {
            return OptionalDouble.empty();
        }
    };

    /** The sizes are overall, and the sill is above the room's floor. */
    record Window(double widthM, double heightM, double sillM) {}

    /** Whether the model draws any window at all. */
    boolean hasWindows();

    List<Window> windowsOf(Space room);

    /** The least fire rating that one of the room's inner walls states. */
    OptionalDouble wallMinutes(Space room);

    OptionalDouble doorMinutes(Door door);
}
