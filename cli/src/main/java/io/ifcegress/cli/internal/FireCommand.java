package io.ifcegress.cli.internal;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.exchange.CaseRun;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.report.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the zone model on a CFAST input file. It has no verdict, and writes no file. */
@Command(name = "fire")
final class FireCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CASE", descriptionKey = "option.case")
    Path file = Path.of("");

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    FireCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        CaseRun run = CaseRun.of(file, console.words().language());
        if (json) {
            console.printJson(run);
        } else {
            console.print(summary(run));
        }
        return run.rooms().isEmpty() ? ExitCode.of(Verdict.INCOMPLETE) : ExitCode.DONE;
    }

    private List<String> summary(CaseRun run) {
        List<String> lines = new ArrayList<>();
        Text duration = Text.decimal(run.duration(), 0);
        for (CaseRun.Room room : run.rooms()) {
            Double blockingS = room.blockingTime();
            lines.add(
                    blockingS == null
                            ? say("tenable", Text.verbatim(room.id()), duration)
                            : say(
                                    "blocked",
                                    Text.verbatim(room.id()),
                                    Text.decimal(blockingS, 1),
                                    Message.of("report.hazard." + room.hazard())));
        }
        for (CaseRun.Device detector : run.detectors()) {
            Double trippedS = detector.activationTime();
            lines.add(
                    trippedS == null
                            ? say("idle", Text.verbatim(detector.id()), duration)
                            : say("tripped", Text.verbatim(detector.id()), Text.decimal(trippedS, 1)));
        }
        for (FindingResult finding : run.findings()) {
            lines.addAll(List.of("", finding.message(), "  " + finding.remedy()));
        }
        return lines.stream().map(Terminal::printable).toList();
    }

    private String say(String key, Text... arguments) {
        return Message.of("cli.fire." + key, arguments).in(console.words().language());
    }
}
