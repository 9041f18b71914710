package io.ifcegress.plugin.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/**
 * A parent project and its subprojects. A check-in gives the parent a revision too, but BIMserver calls only the services of
 * the subproject. So each subproject has a relay, which calls the parent's service.
 */
public final class Federation {
    /** The name of a relay. It shares the profile of the service that it calls. */
    public static final String RELAY = EgressService.NAME + " for the parent project";

    private Federation() {}

    /** At every depth. */
    public static List<SProject> subprojects(SProject project, ServiceInterface server) throws ServiceException {
        List<SProject> all = new ArrayList<>();
        for (long poid : project.getSubProjects()) {
            SProject below = server.getProjectByPoid(poid);
            all.add(below);
            all.addAll(subprojects(below, server));
        }
        return all;
    }

    /** The subprojects' revisions that a revision is made of. None if it also holds a model that is the parent's own. */
    static List<Long> partsOf(SRevision whole, ServiceInterface server) throws ServiceException {
        Map<Long, Long> byModel = new TreeMap<>();
        for (SProject below : subprojects(server.getProjectByPoid(whole.getProjectId()), server)) {
            for (int i = below.getRevisions().size() - 1; i >= 0; i--) {
                SRevision part = server.getRevision(below.getRevisions().get(i));
                if (part.getConcreteRevisions().size() == 1
                        && whole.getConcreteRevisions().containsAll(part.getConcreteRevisions())) {
                    byModel.put(part.getConcreteRevisions().get(0), part.getOid());
                    break;
                }
            }
        }
        return byModel.size() == whole.getConcreteRevisions().size() ? List.copyOf(byModel.values()) : List.of();
    }

    /** Returns false, and does nothing, if the service is no relay. */
    static boolean relay(long soid, long poid, ServiceInterface server) throws ServiceException {
        SService relay = server.getService(soid);
        if (!RELAY.equals(relay.getName())) {
            return false;
        }
        for (SProject project = server.getProjectByPoid(poid); project.getParentId() != -1; ) {
            project = server.getProjectByPoid(project.getParentId());
            for (long oid : project.getServices()) {
                SService service = server.getService(oid);
                if (EgressService.NAME.equals(service.getName())
                        && service.getInternalServiceId() == relay.getInternalServiceId()) {
                    server.triggerNewRevision(project.getLastRevisionId(), oid);
                }
            }
        }
        return true;
    }
}
