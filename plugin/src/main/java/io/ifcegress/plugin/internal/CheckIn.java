package io.ifcegress.plugin.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;

/** Makes a model a project's next revision. BIMserver stores a revision whole or not at all. */
public record CheckIn(String fileName, String comment) {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /**
     * Waits for any other check-in to end. Refuses if the project has moved on from the revision that the model rests
     * on, which is -1 for none, since somebody's newer work would then be hidden.
     */
    public void onto(BimServerClientInterface client, long poid, long roid, byte[] model) throws ServiceException {
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        long deserializer = deserializer(client, client.getServiceInterface().getProjectByPoid(poid));
        while (true) {
            if (client.getServiceInterface().getProjectByPoid(poid).getLastRevisionId() != roid) {
                throw new BadInputException("plugin.superseded");
            }
            try {
                SLongCheckinActionState state = client.checkinSync(
                        poid, comment, deserializer, false, model.length, fileName, new ByteArrayInputStream(model));
                if (state.getState() == SActionState.AS_ERROR) {
                    throw new BadInputException("plugin.check-in-refused", String.join(" ", state.getErrors()));
                }
                return;
            } catch (ServiceException e) {
                // The server itself pauses for a second before it answers that it is busy.
                if (!isBusy(e) || Instant.now().isAfter(deadline)) {
                    throw e;
                }
            }
        }
    }

    private static boolean isBusy(ServiceException failure) {
        Throwable refusal = failure.getCause() instanceof UserException ? failure.getCause() : failure;
        return String.valueOf(refusal.getMessage()).contains("Checkin in progress");
    }

    private static long deserializer(BimServerClientInterface client, SProject project) throws ServiceException {
        String plugin = Revision.ifcPlugin(project);
        SDeserializerPluginConfiguration found = client.getServiceInterface().getDeserializerByName(plugin);
        if (found == null) {
            throw new BadInputException("plugin.no-ifc-plugin", plugin);
        }
        return found.getOid();
    }
}
