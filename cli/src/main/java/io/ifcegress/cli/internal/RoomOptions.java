package io.ifcegress.cli.internal;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.core.internal.text.BadInputException;
import picocli.CommandLine.Option;

/** The options that say which rooms get a fire. */
final class RoomOptions {
    @Option(names = "--all-rooms", descriptionKey = "option.all-rooms")
    boolean all;

    @Option(names = "--quick", descriptionKey = "option.quick")
    boolean quick;

    FireRooms read() {
        if (all && quick) {
            throw new BadInputException("cli.quick-and-all");
        }
        return all ? FireRooms.ALL : quick ? FireRooms.QUICK : FireRooms.USUAL;
    }
}
