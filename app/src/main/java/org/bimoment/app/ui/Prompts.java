package org.bimoment.app.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The questions that the window asks. Tests answer them, since a robot cannot work a native file dialog. */
interface Prompts {
    Optional<Path> fileToOpen(Optional<Path> near);

    Optional<Path> otherToOpen(Optional<Path> near, String title, String description, String... extensions);

    Optional<Path> fileToWrite(Optional<Path> near, String name, String description, String extension);

    /** The index of the chosen answer; empty if the user cancelled. */
    OptionalInt ask(String question, String detail, List<String> answers);

    /** Of something that went wrong. */
    void tell(String headline, String detail);

    default void inform(String headline, String detail) {
        tell(headline, detail);
    }
}
