package io.ifcegress.bimservercli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.plugin.internal.Attachment;
import io.ifcegress.plugin.internal.EgressService;
import io.ifcegress.plugin.internal.Federation;
import io.ifcegress.plugin.internal.Parameters;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** Puts the plugin on a server and its projects. Each step looks before it acts, so a run that broke off can be repeated. */
final class Installation {
    static final String JAR = "ifc-egress-plugin.jar";

    private final BimServerClient client;
    private final PluginInterface plugins;
    private final ServiceInterface server;

    Installation(BimServerClient client) {
        this.client = client;
        plugins = client.getPluginInterface();
        server = client.getServiceInterface();
    }

    Optional<SPluginDescriptor> findPlugin() throws ServiceException {
        return Optional.ofNullable(plugins.getPluginDescriptorByName(EgressService.NAME));
    }

    /** Leaves a plugin that is there already, because removing it would remove every project's parameters. */
    void install() throws ServiceException {
        for (Attachment kind : Attachment.values()) {
            kind.schemaId(server);
        }
        if (findPlugin().isEmpty()) {
            installBundle(BimserverMain.built(JAR));
        }
    }

    void installBundle(Path jar) throws ServiceException {
        plugins.installPluginBundleFromFile(new DataHandler(new FileDataSource(jar.toFile())), true, true);
    }

    /** Returns the project's parameters, after the change. */
    Parameters attach(SProject project, UnaryOperator<Parameters> change) throws ServiceException {
        SPluginDescriptor plugin = findPlugin().orElseThrow(() -> new BadInputException("bimservercli.not-installed"));
        Optional<SService> attached = findService(project);
        if (attached.isPresent()
                && attached.get().getUserId()
                        != client.getAuthInterface().getLoggedInUser().getOid()) {
            throw new BadInputException("bimservercli.attached-by-other", project.getName());
        }
        long profile = attached.isPresent() ? attached.get().getInternalServiceId() : profile(project, plugin);
        Parameters parameters = change.apply(Parameters.of(plugins.getPluginSettings(profile)));
        // Storing them is also what makes the server start listening for this profile.
        plugins.setPluginSettings(profile, parameters.toStored());
        if (attached.isEmpty()) {
            server.addLocalServiceToProject(project.getOid(), service(project, profile), profile);
        }
        for (SProject below : Federation.subprojects(project, server)) {
            if (!hasRelay(below, profile)) {
                SService relay = service(below, profile);
                relay.setName(Federation.RELAY);
                server.addLocalServiceToProject(below.getOid(), relay, profile);
            }
        }
        return parameters;
    }

    private boolean hasRelay(SProject project, long profile) throws ServiceException {
        for (long oid : project.getServices()) {
            if (server.getService(oid).getInternalServiceId() == profile) {
                return true;
            }
        }
        return false;
    }

    Optional<SService> findService(SProject project) throws ServiceException {
        for (long oid : project.getServices()) {
            SService service = server.getService(oid);
            if (EgressService.NAME.equals(service.getName())) {
                return Optional.of(service);
            }
        }
        return Optional.empty();
    }

    /** BIMserver keeps parameters in a user's profile of a service. Settings describe one building, so each has its own. */
    private long profile(SProject project, SPluginDescriptor plugin) throws ServiceException {
        String name = EgressService.NAME + ": " + project.getName() + " (" + project.getId() + ")";
        for (SInternalServicePluginConfiguration profile : plugins.getAllInternalServices(false)) {
            if (name.equals(profile.getName())) {
                return profile.getOid();
            }
        }
        var profile = new SInternalServicePluginConfiguration();
        profile.setName(name);
        profile.setDescription(plugin.getDescription());
        profile.setEnabled(true);
        profile.setPluginDescriptorId(plugin.getOid());
        return plugins.addInternalService(profile);
    }

    private SService service(SProject project, long profile) throws ServiceException {
        var service = new SService();
        service.setName(EgressService.NAME);
        service.setServiceName(EgressService.NAME);
        service.setProviderName(EgressService.NAME);
        service.setServiceIdentifier(String.valueOf(profile));
        service.setProfileIdentifier(String.valueOf(profile));
        service.setUrl(client.getBaseAddress());
        service.setNotificationProtocol(SAccessMethod.INTERNAL);
        service.setTrigger(STrigger.NEW_REVISION);
        service.setReadRevision(true);
        service.setWriteExtendedDataId(Attachment.RESULTS.schemaId(server));
        // Granted even while unused, so that the parameter alone decides.
        service.setWriteRevisionId(project.getOid());
        return service;
    }
}
