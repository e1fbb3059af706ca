package org.bimoment.core.model;

/**
 * An error or a warning, written for the user.
 *
 * @param path the input at fault as a project file names it, such as {@code cases[0].loads[1].x}; empty if no one input is
 */
public record Problem(String path, String message) {
    @Override
    public String toString() {
        return path.isEmpty() ? message : path + ": " + message;
    }
}
