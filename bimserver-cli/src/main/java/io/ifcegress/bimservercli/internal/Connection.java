package io.ifcegress.bimservercli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.impl.NoConnectionReuseStrategy;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.emf.MetaDataManager;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.TokenAuthentication;
import org.bimserver.shared.UserTokenAuthentication;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.jspecify.annotations.Nullable;

/** A way in to a BIMserver. Whatever goes wrong there comes out as a refusal that names the cause and no secret. */
final class Connection {
    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(30);

    /** A server may be silent this long while it prepares a large download. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    private static final CloseableHttpClient HTTP = HttpClients.custom()
            .useSystemProperties()
            .disableAutomaticRetries()
            // With no retries, a kept connection that the server has since closed would read as a failure.
            .setConnectionReuseStrategy(NoConnectionReuseStrategy.INSTANCE)
            .disableRedirectHandling()
            // The server would take a cookie of an earlier login in place of a token.
            .disableCookieManagement()
            .setDefaultRequestConfig(RequestConfig.custom()
                    .setConnectTimeout((int) LONGEST_CONNECT.toMillis())
                    .setSocketTimeout((int) LONGEST_SILENCE.toMillis())
                    .build())
            .build();

    final String address;
    private final @Nullable String user;
    private final String secret;

    /** What is done while logged in. */
    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T with(BimServerClient client) throws ServiceException, E;
    }

    /** The secret is the user's password, or with no user a token. */
    Connection(String address, @Nullable String user, String secret) {
        this.address = address;
        this.user = user;
        this.secret = secret;
    }

    <T, E extends Exception> T run(Work<T, E> work) throws E {
        BimServerClient client;
        try {
            client = logIn(new Clients(address));
        } catch (ServiceException | ChannelConnectionException | BimServerClientException e) {
            throw refusal(isServersAnswer(e) ? "login-refused" : "unreachable", e, secret);
        }
        try {
            return work.with(client);
        } catch (ServiceException e) {
            throw refusal(isServersAnswer(e) ? "refused" : "lost", e, client.getToken());
        } finally {
            client.disconnect();
        }
    }

    /** BIMserver has lasting tokens for users, and passing ones for sessions and applications. */
    private BimServerClient logIn(Clients clients) throws ServiceException, ChannelConnectionException {
        if (user != null) {
            return clients.create(new UsernamePasswordAuthenticationInfo(user, secret));
        }
        try {
            return clients.create(new UserTokenAuthentication(secret));
        } catch (UserException notLasting) {
            BimServerClient client = clients.create(new TokenAuthentication(secret));
            client.getAuthInterface().getLoggedInUser();
            return client;
        }
    }

    /** The client wraps faults of the line in the exceptions that it also uses for the server's own refusals. */
    private static boolean isServersAnswer(Exception failure) {
        return root(failure) instanceof ServiceException;
    }

    private BadInputException refusal(String key, Exception failure, String token) {
        Throwable root = root(failure);
        String said =
                root.getMessage() != null ? root.getMessage() : root.getClass().getSimpleName();
        Text cause = root instanceof JsonProcessingException || root instanceof RuntimeException
                ? Message.of("bimservercli.strange-answer")
                : Text.verbatim(said.replace(secret, "***").replace(token, "***"));
        return new BadInputException("bimservercli." + key, Text.verbatim(address), cause);
    }

    private static Throwable root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : root(cause);
    }

    /** BIMserver's own factory waits for ever on a silent server, and loads IFC's schemas, which we have no use for. */
    private static final class Clients extends JsonBimServerClientFactory {
        Clients(String address) throws BimServerClientException {
            super(new MetaDataManager(Path.of("")), address);
        }

        @Override
        public CloseableHttpClient getHttpClient() {
            return HTTP;
        }
    }
}
