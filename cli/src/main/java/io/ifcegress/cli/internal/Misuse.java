package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Words a mistake on the command line. Picocli speaks only English, and its exceptions hold the arguments concerned but
 * not always which mistake it was. So each mistake that they allow is worded, and the one that says exactly what picocli
 * says is taken. A rarer mistake keeps picocli's words.
 */
final class Misuse {
    private Misuse() {}

    static Message explain(ParameterException failure, int argumentCount) {
        String said = String.valueOf(failure.getMessage());
        Text fault = possible(failure, argumentCount)
                .filter(each -> each.inEnglish().equals(said))
                .findFirst()
                .orElse(Text.verbatim(said));
        Text command = Text.verbatim(failure.getCommandLine().getCommandSpec().qualifiedName());
        return failure instanceof UnmatchedArgumentException unknown
                        && !unknown.getSuggestions().isEmpty()
                ? Message.of(
                        "cli.misuse.nearest",
                        fault,
                        command,
                        Text.verbatim(unknown.getSuggestions().get(0)))
                : Message.of("cli.misuse", fault, command);
    }

    private static Stream<Text> possible(ParameterException failure, int argumentCount) {
        if (failure instanceof UnmatchedArgumentException unmatched) {
            String many = unmatched.getUnmatched().size() > 1 ? ".many" : "";
            String list = unmatched.getUnmatched().stream().map(Misuse::quoted).collect(Collectors.joining(", "));
            return Stream.concat(
                    Stream.of(fault("unknown" + many, list)),
                    IntStream.range(0, argumentCount).mapToObj(index -> fault("unmatched" + many, "" + index, list)));
        } else if (failure instanceof MissingParameterException missing) {
            return missing.getMissing().stream().flatMap(Misuse::lacking);
        } else if (failure.getArgSpec() instanceof OptionSpec option && failure.getCause() != null) {
            return Stream.of(fault(
                    "invalid",
                    quoted(option.longestName()),
                    String.valueOf(failure.getCause().getMessage())));
        }
        return Stream.of(fault("command"));
    }

    private static Stream<Text> lacking(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? Stream.of(
                        fault("option", quoted(option.longestName() + "=" + option.paramLabel())),
                        fault("value", quoted(option.longestName()), option.paramLabel()))
                : Stream.of(fault("parameter", quoted(argument.paramLabel())));
    }

    private static String quoted(String argument) {
        return "'" + argument + "'";
    }

    private static Text fault(String key, String... arguments) {
        return Message.of("cli.misuse." + key, arguments);
    }
}
