package io.ifcegress.plugin.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SSerializerPluginConfiguration;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** One revision on a BIMserver: its model comes down, and extended data go up. */
public final class Revision {
    private static final String STEP_END = "END-ISO-10303-21;";

    private final BimServerClientInterface client;
    private final ServiceInterface server;
    private final SProject project;
    private final SRevision stored;

    public Revision(BimServerClientInterface client, long roid) throws ServiceException {
        this.client = client;
        server = client.getServiceInterface();
        stored = server.getRevision(roid);
        project = server.getProjectByPoid(stored.getProjectId());
    }

    /** As BIMserver shows it, from 1. */
    public int number() {
        return stored.getId();
    }

    /** The project's name and the number, fit to be a file's name. */
    public String stem() {
        return project.getName().replaceAll("[^\\p{L}\\p{N}_-]+", "_") + "-" + number();
    }

    boolean isFromService() {
        return stored.getServiceId() != -1 || !stored.getServicesLinked().isEmpty();
    }

    /** Whether it joins the models of subprojects. */
    boolean isFederated() {
        return !project.getSubProjects().isEmpty();
    }

    /**
     * The models of a federated revision come down one by one, since BIMserver would write them into one file whatever their
     * units.
     */
    public Model download() throws ServiceException, InvalidInputException {
        List<Long> roids = Federation.partsOf(stored, server);
        Map<String, byte[]> files = new TreeMap<>();
        for (long roid : roids.size() < 2 ? List.of(stored.getOid()) : roids) {
            var part = new Revision(client, roid);
            files.put(
                    part.stem() + (files.containsKey(part.stem() + ".ifc") ? "-" + files.size() : "") + ".ifc",
                    part.bytes());
        }
        return Model.of(files);
    }

    private byte[] bytes() throws ServiceException {
        String name = stem() + ".ifc";
        String plugin = ifcPlugin(project);
        SSerializerPluginConfiguration serializer = server.getSerializerByName(plugin);
        if (serializer == null) {
            throw new BadInputException("plugin.no-ifc-plugin", plugin);
        }
        var received = new ByteArrayOutputStream();
        try {
            client.download(stored.getOid(), serializer.getOid(), received);
        } catch (BimServerClientException e) {
            throw new BadInputException("plugin.host-failed", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            // The client trips over its own null when the server refuses a download or drops the line.
            throw new BadInputException("plugin.cut-short", name, String.valueOf(received.size()));
        }
        // It also swallows a failure half-way, which only the missing end betrays.
        byte[] bytes = received.toByteArray();
        int tail = Math.min(bytes.length, 2 * STEP_END.length());
        if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.US_ASCII)
                .strip()
                .endsWith(STEP_END)) {
            throw new BadInputException("plugin.cut-short", name, String.valueOf(bytes.length));
        }
        return bytes;
    }

    /** BIMserver has no transaction over several files, so all are uploaded before the first is shown. */
    public void attach(Assessment assessment) throws ServiceException {
        List<SExtendedData> uploaded = new ArrayList<>();
        for (Attachment kind : List.of(Attachment.REPORT, Attachment.ISSUES, Attachment.SHEETS, Attachment.RESULTS)) {
            Message title = Message.of("plugin.title.result", kind.fileName, assessment.verdict());
            uploaded.add(upload(kind, title.in(assessment.words().language()), assessment.bytesOf(kind.fileName)));
        }
        for (SExtendedData data : uploaded) {
            server.addExtendedDataToRevision(stored.getOid(), data);
        }
    }

    void attachReason(String title, String reason) throws ServiceException {
        byte[] text = (reason + "\n").getBytes(StandardCharsets.UTF_8);
        server.addExtendedDataToRevision(stored.getOid(), upload(Attachment.REASON, title, text));
    }

    /** The name that both the serializer and the deserializer of the project's schema go by. */
    static String ifcPlugin(SProject project) {
        return "Ifc" + project.getSchema().toLowerCase(Locale.ROOT).replaceFirst("^ifc", "") + " (Streaming)";
    }

    private SExtendedData upload(Attachment kind, String title, byte[] bytes) throws ServiceException {
        var file = new SFile();
        file.setFilename(kind.fileName);
        file.setMime(kind.contentType);
        file.setData(bytes);
        file.setSize(bytes.length);
        var data = new SExtendedData();
        data.setTitle(title);
        data.setSize(bytes.length);
        data.setSchemaId(kind.schemaId(server));
        data.setFileId(server.uploadFile(file));
        return data;
    }
}
