package io.ifcegress.plugin.internal;

import java.util.Optional;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** The kinds of extended data, in the order in which they are attached: whoever sees results.json has the rest too. */
public enum Attachment {
    REPORT("report.html", "text/html"),
    ISSUES("issues.bcf", "application/zip"),
    SHEETS("life-safety.pdf", "application/pdf"),
    RESULTS("results.json", "application/json"),
    REASON("reason.txt", "text/plain");

    public final String fileName;
    final String contentType;

    Attachment(String fileName, String contentType) {
        this.fileName = fileName;
        this.contentType = contentType;
    }

    public String schemaName() {
        return "IFC_EGRESS_" + name();
    }

    /** Registers the schema if the server lacks it. */
    public long schemaId(ServiceInterface server) throws ServiceException {
        Optional<Long> known = findSchema(server);
        if (known.isPresent()) {
            return known.get();
        }
        var schema = new SExtendedDataSchema();
        schema.setName(schemaName());
        schema.setContentType(contentType);
        schema.setDescription("ifc-egress: " + fileName);
        try {
            return server.addExtendedDataSchema(schema);
        } catch (UserException perhapsAddedMeanwhile) {
            return findSchema(server).orElseThrow(() -> perhapsAddedMeanwhile);
        }
    }

    private Optional<Long> findSchema(ServiceInterface server) throws ServiceException {
        return server.getAllExtendedDataSchemas().stream()
                .filter(schema -> schema.getName().equals(schemaName()))
                .map(SExtendedDataSchema::getOid)
                .findFirst();
    }
}
