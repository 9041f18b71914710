package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.findings.Finding;
import java.util.List;

/**
 * Settings as they were read.
 *
 * @param notices what is allowed in them, but is likely a slip
 */
public record GivenSettings(Settings settings, List<Finding> notices) {
    public GivenSettings with(SettingsChange change) {
        return new GivenSettings(change.applyTo(settings), notices);
    }
}
