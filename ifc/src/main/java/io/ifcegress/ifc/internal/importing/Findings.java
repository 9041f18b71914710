package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.TopologyException;

/** The doubts that come up during an import. Each message's first argument is the name of what it is about. */
final class Findings {
    private final Set<Finding> found = new LinkedHashSet<>();

    void add(Severity severity, String key, List<String> guids, String... arguments) {
        found.add(Finding.of("ifc." + key, severity, guids, arguments));
    }

    void add(Severity severity, String key, List<String> guids, Text first, Text... more) {
        found.add(Finding.of(
                "ifc." + key,
                severity,
                guids,
                Stream.concat(Stream.of(first), Stream.of(more)).toArray(Text[]::new)));
    }

    void add(Severity severity, String key, Element element, Text second, Text... more) {
        add(
                severity,
                key,
                List.of(element.guid()),
                Text.verbatim(element.label()),
                Stream.concat(Stream.of(second), Stream.of(more)).toArray(Text[]::new));
    }

    void add(Severity severity, String key, Element element, String... arguments) {
        String[] all =
                Stream.concat(Stream.of(element.label()), Stream.of(arguments)).toArray(String[]::new);
        add(severity, key, List.of(element.guid()), all);
    }

    /** Keeps a shape so tangled that JTS gives up on it from stopping the import. */
    <T> T guarded(Element element, Supplier<T> work, T fallback) {
        try {
            return work.get();
        } catch (TopologyException e) {
            add(gravityOfLoss(element), "shape-unreadable", element, Message.of("ifc.fault.tangled"));
            return fallback;
        }
    }

    /** With the faults that were met in the elements' records. */
    List<Finding> completed(Products products) {
        for (Element element : products.all(Kind.values())) {
            Message shapeFault = element.shapeFault();
            if (shapeFault != null && element.body().isEmpty()) {
                add(gravityOfLoss(element), "shape-unreadable", element, shapeFault);
            } else if (shapeFault != null) {
                add(Severity.WARNING, "shape-unreadable.replaced", element, shapeFault);
            }
            Message damage = element.damage();
            if (damage != null && !damage.equals(shapeFault)) {
                add(Severity.WARNING, "record-damaged", element, damage);
            }
        }
        List<Finding> all = new ArrayList<>(products.findings());
        all.addAll(found);
        return all;
    }

    /** Losing a room loses its people, and losing a wall opens a false way out. Other losses only close routes. */
    private static Severity gravityOfLoss(Element element) {
        return element.kind() == Kind.SPACE || element.kind() == Kind.WALL || element.kind() == Kind.CURTAIN_WALL
                ? Severity.ERROR
                : Severity.WARNING;
    }
}
