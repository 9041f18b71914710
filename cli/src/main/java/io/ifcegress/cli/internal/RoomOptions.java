package io.ifcegress.cli.internal;

import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.core.internal.text.BadInputException;
import picocli.CommandLine.Option;

/** The options that say which rooms get a fire. */
final class RoomOptions {
    @Option(names = "--all-rooms", descriptionKey = "option.all-rooms")
    boolean all;

    @Option(names = "--quick", descriptionKey = "option.quick")
    boolean quick;

    Pipeline.Rooms read() {
        if (all && quick) {
            throw new BadInputException("cli.quick-and-all");
        }
        return all ? Pipeline.Rooms.ALL : quick ? Pipeline.Rooms.CHOSEN : Pipeline.Rooms.USUAL;
    }
}
