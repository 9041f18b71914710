package io.ifcegress.bimservercli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.jspecify.annotations.Nullable;

/** Finds projects and revisions by what users call them. */
final class Projects {
    private static final int LISTED = 20;

    private final ServiceInterface server;
    private final List<SProject> visible;

    Projects(ServiceInterface server) throws ServiceException {
        this.server = server;
        visible = server.getAllProjects(false, true);
    }

    /** By its path, such as Campus/Hall, or else by a name that only one project has. */
    SProject get(String name) {
        List<SProject> found =
                visible.stream().filter(project -> path(project).equals(name)).toList();
        if (found.isEmpty()) {
            found = visible.stream()
                    .filter(project -> project.getName().equals(name))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        } else if (found.isEmpty()) {
            throw new BadInputException(
                    visible.isEmpty() ? "bimservercli.no-projects" : "bimservercli.no-project", name, list(visible));
        }
        throw new BadInputException("bimservercli.several-projects", name, list(found));
    }

    /** The oid of the revision with that number, or with none, of the latest. */
    long revision(String name, @Nullable Integer number) throws ServiceException {
        SProject project = get(name);
        if (project.getLastRevisionId() == -1) {
            throw new BadInputException("bimservercli.no-revisions", name);
        } else if (number == null) {
            return project.getLastRevisionId();
        }
        for (SRevision revision : server.getAllRevisionsOfProject(project.getOid())) {
            if (number.equals(revision.getId())) {
                return revision.getOid();
            }
        }
        Integer latest = server.getRevision(project.getLastRevisionId()).getId();
        throw new BadInputException("bimservercli.no-revision", name, number.toString(), latest.toString());
    }

    private String path(SProject project) {
        return visible.stream()
                        .filter(parent -> parent.getOid() == project.getParentId())
                        .findFirst()
                        .map(parent -> path(parent) + "/")
                        .orElse("")
                + project.getName();
    }

    private String list(List<SProject> projects) {
        return projects.stream().limit(LISTED).map(this::path).collect(Collectors.joining(", "))
                + (projects.size() > LISTED ? ", …" : "");
    }
}
