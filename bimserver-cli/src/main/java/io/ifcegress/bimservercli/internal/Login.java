package io.ifcegress.bimservercli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.Console;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which server, and who we are there. No option takes a secret, since other users can read a process's arguments. */
final class Login {
    @Option(names = "--server", paramLabel = "URL", descriptionKey = "option.server")
    @Nullable
    String server;

    @Option(names = "--user", paramLabel = "NAME", descriptionKey = "option.user")
    @Nullable
    String user;

    private final Map<String, String> environment;
    private final UnaryOperator<String> prompt;

    Login(Map<String, String> environment, UnaryOperator<String> prompt) {
        this.prompt = prompt;
        this.environment = environment;
    }

    /** A user who is named on the command line wins over a token, which may be somebody else's. */
    Connection connection() {
        String address = address(Optional.ofNullable(server)
                .or(() -> variable("BIMSERVER_URL"))
                .orElseThrow(() -> new BadInputException("bimservercli.no-server")));
        Optional<String> token = variable("BIMSERVER_TOKEN");
        if (token.isPresent() && user == null) {
            return new Connection(address, null, token.get().strip());
        }
        String name = Optional.ofNullable(user)
                .or(() -> variable("BIMSERVER_USER"))
                .orElseThrow(() -> new BadInputException("bimservercli.no-user"));
        return new Connection(address, name, variable("BIMSERVER_PASSWORD").orElseGet(() -> askPassword(name)));
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    /** A refusal does not repeat the address, which may hold a password. */
    private static String address(String given) {
        try {
            var uri = new URI(given.strip().replaceFirst("/+$", ""));
            if (String.valueOf(uri.getScheme()).matches("(?i)https?")
                    && uri.getRawAuthority() != null
                    && !uri.toString().matches(".*[@?#].*")) {
                return uri.toString();
            }
        } catch (URISyntaxException e) {
            throw new BadInputException("bimservercli.bad-address");
        }
        throw new BadInputException("bimservercli.bad-address");
    }

    @SuppressWarnings("SystemConsoleNull") // It can be null before Java 22.
    private String askPassword(String name) {
        Console terminal = System.console();
        char[] typed = terminal == null ? null : terminal.readPassword("%s", prompt.apply(name));
        if (typed == null || typed.length == 0) {
            throw new BadInputException("bimservercli.no-password");
        }
        return new String(typed);
    }
}
