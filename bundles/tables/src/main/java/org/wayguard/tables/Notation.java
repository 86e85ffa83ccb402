package org.wayguard.tables;

/** How one file writes its numbers and times. */
record Notation(InputFile file, Numerals numerals, Times times) {}
