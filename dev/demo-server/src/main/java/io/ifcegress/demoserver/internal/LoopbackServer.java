package io.ifcegress.demoserver.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.models.store.ServerState;
import org.bimserver.resources.JarResourceFetcher;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.jetty.server.ServerConnector;

/**
 * Runs a BIMserver that neither listens nor calls beyond loopback.
 *
 * <p>The arguments are its home folder, the Maven repository for plugins' libraries, the port or 0, and the
 * administrator's user name. The password is the first line of standard input. Once the server is ready, its address
 * is the one line of standard output. It stops when standard input ends, so it never outlives whoever started it.
 */
public final class LoopbackServer {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int STOP_TIMEOUT_MS = 2000;

    private LoopbackServer() {}

    public static void main(String[] arguments) {
        PrintStream out = System.out;
        System.setOut(System.err);
        System.setProperty("logback.configurationFile", "io/ifcegress/demoserver/internal/logback.xml");
        try {
            var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            String password = in.readLine();
            BimServer server = create(Path.of(arguments[0]), Path.of(arguments[1]), Integer.parseInt(arguments[2]));
            String address = start(server);
            if (server.getServerInfo().getServerState() == ServerState.NOT_SETUP) {
                setUp(server, address, arguments[3], password);
            }
            if (server.getServerInfo().getServerState() != ServerState.RUNNING) {
                throw new IllegalStateException(server.getServerInfo().getErrorMessage());
            }
            out.println(address);
            out.flush();
            in.transferTo(Writer.nullWriter());
            server.stop();
            System.exit(0);
        } catch (Exception | Error e) {
            e.printStackTrace(System.err);
            System.exit(1);
        }
    }

    private static BimServer create(Path home, Path repository, int port) throws IOException {
        Files.createDirectories(home.resolve("www"));
        // BIMserver learns its own version from this file.
        Files.writeString(home.resolve("pom.xml"), "<project><version>1.5.186</version></project>");
        var config = new BimServerConfig();
        config.setHomeDir(home);
        config.setPort(port);
        config.setStartEmbeddedWebServer(true);
        config.setEnvironment(Environment.JAR);
        config.setResourceFetcher(new JarResourceFetcher(home));
        config.setClassPath(System.getProperty("java.class.path"));
        var server = new BimServer(config);

        var maven = (DefaultRepositorySystemSession)
                server.getMavenPluginRepository().getSession();
        maven.setOffline(true);
        maven.setLocalRepositoryManager(server.getMavenPluginRepository()
                .getSystem()
                .newLocalRepositoryManager(maven, new LocalRepository(repository.toFile())));
        return server;
    }

    /** Returns the address. BIMserver only logs a failure to start. */
    private static String start(BimServer server) throws Exception {
        var web =
                new EmbeddedWebServer(server, server.getHomeDir().resolve("www").toString(), false);
        var connector = (ServerConnector) web.getContext().getServer().getConnectors()[0];
        connector.setHost(LOOPBACK);
        connector.setStopTimeout(STOP_TIMEOUT_MS);
        connector.open();
        server.setEmbeddedWebServer(web);
        server.start();
        return "http://" + LOOPBACK + ":" + connector.getLocalPort();
    }

    private static void setUp(BimServer server, String address, String user, String password) throws ServiceException {
        server.getService(AdminInterface.class)
                .setup(address, "ifc-egress demo", "", "", "Administrator", user, password);
        SettingsInterface settings = server.getService(SettingsInterface.class);
        // With no render engine, a check-in would fail at its geometry.
        settings.setGenerateGeometryOnCheckin(false);
        settings.setSendConfirmationEmailAfterRegistration(false);
        settings.setServiceRepositoryUrl(address);
    }
}
