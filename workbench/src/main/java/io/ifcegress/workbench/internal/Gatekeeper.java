package io.ifcegress.workbench.internal;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Admits only the user's own page. The token keeps other programs and pages out; the Host keeps out a foreign name that
 * has been pointed at loopback.
 */
final class Gatekeeper {
    private static final int TOKEN_BYTES = 16;

    /** The path under which everything is served. */
    final String root;

    private final Set<String> hosts;

    Gatekeeper(int port) {
        var token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
        hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    }

    /** The path below the root; empty if the request is refused. */
    Optional<String> admit(String path, Headers headers) {
        List<String> host = headers.getOrDefault("Host", List.of());
        boolean own = host.size() == 1
                && hosts.contains(host.get(0))
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equals);
        String start = path.substring(0, Math.min(path.length(), root.length()));
        return own
                        && MessageDigest.isEqual(
                                start.getBytes(StandardCharsets.UTF_8), root.getBytes(StandardCharsets.UTF_8))
                ? Optional.of(path.substring(root.length()))
                : Optional.empty();
    }
}
