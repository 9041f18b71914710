package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Labels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins the shards of a check into the outputs that one run would have given. */
@Command(name = "merge")
final class Merge implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", arity = "1..*", descriptionKey = "option.shard-folders")
    List<Path> folders = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", descriptionKey = "option.merge-folder")
    Path out = Path.of("");

    private final Console console;

    Merge(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<ShardFile> files = new ArrayList<>();
        for (Path folder : folders) {
            List<Path> found = List.of();
            if (Files.isDirectory(folder)) {
                try (Stream<Path> all = Files.list(folder)) {
                    found = all.filter(
                                    file -> String.valueOf(file.getFileName()).matches("shard-\\d+-of-\\d+\\.jsonl"))
                            .sorted()
                            .toList();
                }
            }
            if (found.isEmpty()) {
                throw new BadInputException("cli.shard.none", folder.toString());
            }
            found.forEach(file -> files.add(ShardFile.read(file)));
        }
        requireOneWhole(files);
        ShardFile.Header run = files.get(0).header;
        List<String> arguments = new ArrayList<>(List.of("check", "--out=" + out));
        arguments.addAll(run.arguments());
        var check = new Check.Merged(ShardShelf.ofAll(files), run.fingerprint());
        return console.runAgain(
                (egress, again) -> egress.addSubcommand(new Check(again, check)).setResourceBundle(again.help("cli")),
                arguments);
    }

    private static void requireOneWhole(List<ShardFile> files) {
        // The odd one out is the foreign one, whichever was named first.
        Function<ShardFile, String> run = file -> file.header.fingerprint() + file.header.of();
        Map<String, Long> votes = files.stream().collect(Collectors.groupingBy(run, Collectors.counting()));
        ShardFile usual =
                Collections.max(files, Comparator.comparingLong(file -> votes.getOrDefault(run.apply(file), 0L)));
        Map<Integer, ShardFile> byNumber = new HashMap<>();
        for (ShardFile file : files) {
            if (!run.apply(file).equals(run.apply(usual))) {
                throw new BadInputException("cli.shard.foreign", file.path.toString(), usual.path.toString());
            }
            ShardFile twin = byNumber.put(file.header.shard(), file);
            if (twin != null) {
                throw new BadInputException(
                        "cli.shard.repeated", file.shard().label(), twin.path.toString(), file.path.toString());
            }
            if (!file.finished) {
                throw new BadInputException("cli.shard.unfinished", file.shard().label(), file.path.toString());
            }
        }
        List<String> missing = IntStream.rangeClosed(1, Math.min(Shard.MOST, usual.header.of()))
                .filter(number -> !byNumber.containsKey(number))
                .mapToObj(number -> new Shard(number, usual.header.of()).label())
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("cli.shard.missing", Labels.of(missing));
        }
    }
}
