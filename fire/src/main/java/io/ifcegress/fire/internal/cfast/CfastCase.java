package io.ifcegress.fire.internal.cfast;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.fire.internal.network.Network;
import java.util.List;

/**
 * A case as CFAST's input file gives it.
 *
 * @param intervalS between the rows of its spreadsheets, or 0 for none
 */
public record CfastCase(Network network, double durationS, double intervalS, List<Finding> findings) {
    /** The name is for messages. Whatever would change the result and is not modelled is refused. */
    public static CfastCase read(String text, String name) {
        return new CaseReader(Namelists.read(text, name), name).read();
    }
}
