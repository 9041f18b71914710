package io.ifcegress.plugin.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Refusals;
import io.ifcegress.report.internal.words.Words;
import java.util.Locale;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.plugins.services.AbstractService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;

/** The BIMserver service. Servers store this class's name, so it must keep it. */
public final class EgressService extends AbstractService {
    /** As in plugin.xml. */
    public static final String NAME = "ifc-egress";

    /** Revisions take turns, so that the host never holds more than one model for us. */
    private final Lock turn = new ReentrantLock(true);

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        return Parameters.definition();
    }

    @Override
    public ProgressType getProgressType() {
        return ProgressType.KNOWN;
    }

    @Override
    public void addRequiredRights(ServiceDescriptor descriptor) {
        descriptor.setWriteExtendedData(Attachment.RESULTS.schemaName());
        descriptor.setWriteRevision(true);
    }

    /** The host calls this on a new thread. An exception makes it log the cause and show the run as failed. */
    @Override
    public void newRevision(
            RunningService progress,
            BimServerClientInterface client,
            long poid,
            long roid,
            String userToken,
            long soid,
            SObjectType stored)
            throws ServiceException {
        if (Federation.relay(soid, poid, client.getServiceInterface())) {
            return;
        }
        // The report's templates are looked for there.
        Thread.currentThread().setContextClassLoader(EgressService.class.getClassLoader());
        var revision = new Revision(client, roid);
        Locale language = Locale.ENGLISH;
        String titleOnFailure = "plugin.title.not-assessed";
        try {
            Parameters parameters = Parameters.of(stored);
            Words words = parameters.words();
            language = words.language();
            Assessment assessment = assess(revision, parameters.readSettings(words.language()), words, progress);
            // The host does not call us for our own revision, but two services that both write would call each other.
            if (parameters.checkIn() && !revision.isFromService() && !revision.isFederated()) {
                titleOnFailure = "plugin.title.not-checked-in";
                String comment = Message.of("plugin.comment", String.valueOf(revision.number()))
                        .in(language);
                new CheckIn("marked-up.ifc", comment).onto(client, poid, roid, assessment.bytesOf("marked-up.ifc"));
            }
        } catch (ServiceException | InvalidInputException | RuntimeException | Error failure) {
            // An Error that reached the host would put the whole server out of service.
            revision.attachReason(
                    Message.of(titleOnFailure).in(language), reason(failure).in(language));
            throw new IllegalStateException(NAME + " stopped on " + revision.stem(), failure);
        }
    }

    private Assessment assess(Revision revision, Assessor settings, Words words, RunningService progress)
            throws ServiceException, InvalidInputException {
        turn.lock();
        try {
            progress.updateProgress(5);
            Model model = revision.download();
            progress.updateProgress(40);
            Assessment assessment = Assessment.of(model, settings, words);
            progress.updateProgress(70);
            revision.attach(assessment);
            progress.updateProgress(80);
            return assessment;
        } finally {
            turn.unlock();
        }
    }

    /** Looks through the causes, because work on another thread comes back wrapped. */
    private static Message reason(Throwable failure) {
        for (Throwable cause : Refusals.causes(failure).toList()) {
            if (cause instanceof BadInputException refusal) {
                return refusal.reason();
            } else if (cause instanceof OutOfMemoryError) {
                return Message.of(
                        "plugin.out-of-memory",
                        String.valueOf(Runtime.getRuntime().maxMemory() >> 20));
            } else if (cause instanceof ServiceException) {
                return Message.of("plugin.host-failed", String.valueOf(cause.getMessage()));
            }
        }
        return Message.of("plugin.our-fault", failure.toString());
    }
}
