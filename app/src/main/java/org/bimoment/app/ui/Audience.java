package org.bimoment.app.ui;

import java.util.List;

/** A kind of user, with the way in that is offered to them and the examples that are meant for them. */
enum Audience {
    ENGINEER(
            "For engineers",
            "Size a spandrel",
            "Describe the opening, the wall and the floor, and get the lightest beam that passes."),
    INSTRUCTOR(
            "For instructors",
            "Teach a lesson",
            "Step through a lesson on the twisted beam, with questions for the class."),
    RESEARCHER(
            "For researchers",
            "Plan a test",
            "Place the instruments, see what they will read, and then compare your readings.");

    final String title;
    final String wayIn;
    final String promise;

    Audience(String title, String wayIn, String promise) {
        this.title = title;
        this.wayIn = wayIn;
        this.promise = promise;
    }

    List<Example> examples() {
        return Example.ALL.stream().filter(each -> each.audience() == this).toList();
    }
}
