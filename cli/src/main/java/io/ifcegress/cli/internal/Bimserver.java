package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Holds the command's place in the help. The launcher runs the command itself from jars that have BIMserver's. */
@Command(name = "bimserver")
final class Bimserver implements Runnable {
    @Unmatched
    List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
        throw new BadInputException("cli.needs-launcher");
    }
}
