package io.ifcegress.cli.internal;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.exchange.CaseRun;
import io.ifcegress.core.internal.text.Message;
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
        String duration = Message.fixed(run.duration(), 0);
        for (CaseRun.Room room : run.rooms()) {
            Double blockingS = room.blockingTime();
            lines.add(
                    blockingS == null
                            ? say("tenable", room.id(), duration)
                            : say(
                                    "blocked",
                                    room.id(),
                                    Message.fixed(blockingS, 1),
                                    console.words().get("hazard." + room.hazard())));
        }
        for (CaseRun.Device detector : run.detectors()) {
            Double trippedS = detector.activationTime();
            lines.add(
                    trippedS == null
                            ? say("idle", detector.id(), duration)
                            : say("tripped", detector.id(), Message.fixed(trippedS, 1)));
        }
        for (FindingResult finding : run.findings()) {
            lines.addAll(List.of("", finding.message(), "  " + finding.remedy()));
        }
        return lines.stream().map(Terminal::printable).toList();
    }

    private String say(String key, String... arguments) {
        return console.say("cli.fire." + key, arguments);
    }
}
