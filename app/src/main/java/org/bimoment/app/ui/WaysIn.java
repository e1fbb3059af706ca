package org.bimoment.app.ui;

import org.bimoment.app.ui.state.Classroom;
import org.bimoment.app.ui.state.Document;
import org.bimoment.core.io.LessonFile;

/** Takes the user to an example, or to the start of a task. Each method says whether it did, since they may keep unsaved work instead. */
record WaysIn(Document document, FileActions files, Classroom classroom, WorkspaceSwitch workspaces) {
    boolean open(Example example) {
        boolean opened = files.startFresh(example.project());
        if (opened) {
            workspaces.show(example.workspace());
        }
        return opened;
    }

    boolean take(Audience audience) {
        return switch (audience) {
            case ENGINEER -> open(Example.named(document.project().units().isMetric() ? "lintel-uk" : "spandrel-us"));
            case INSTRUCTOR -> teach();
            case RESEARCHER -> open(Example.named("lab-cantilever"));
        };
    }

    /** A lesson has its own beams, so the project stays. */
    private boolean teach() {
        workspaces.show("Classroom");
        classroom.open(LessonFile.text(LessonFile.names().get(0)));
        return true;
    }
}
