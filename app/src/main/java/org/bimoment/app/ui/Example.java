package org.bimoment.app.ui;

import java.util.List;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;

/**
 * An example project as the gallery offers it.
 *
 * @param name one of {@link Specimens#names()}
 * @param workspace the title of the workspace in which it opens
 */
record Example(String name, Audience audience, String workspace, String sentence) {
    static final List<Example> ALL = List.of(
            new Example(
                    "catalogue-beam",
                    Audience.ENGINEER,
                    "Analyse",
                    "A rolled beam on forks, with Lyse–Johnston beside the exact answer."),
            new Example(
                    "spandrel-us",
                    Audience.ENGINEER,
                    "Design",
                    "Brick veneer on a bent plate, described and then sized to AISC 360."),
            new Example(
                    "lintel-uk",
                    Audience.ENGINEER,
                    "Design",
                    "A cavity wall on a beam and plate, described and then sized to the Eurocode."),
            new Example(
                    "brick-spandrel",
                    Audience.ENGINEER,
                    "Design",
                    "A wall hung from the bottom flange, checked at second order."),
            new Example(
                    "kicker-spandrel",
                    Audience.ENGINEER,
                    "Analyse",
                    "Joists and kickers at the third points take the torque of the wall."),
            new Example(
                    "aisc-h6",
                    Audience.ENGINEER,
                    "Analyse",
                    "The worked example of an eccentric point load, to check against the book."),
            new Example(
                    "curved-balcony",
                    Audience.ENGINEER,
                    "Analyse",
                    "A quarter circle in plan, which the curve alone twists."),
            new Example(
                    "zee-purlin",
                    Audience.ENGINEER,
                    "Analyse",
                    "A Z bends sideways under gravity, and a rod holds it back."),
            new Example(
                    "solid-extrusion",
                    Audience.ENGINEER,
                    "Section",
                    "A hollow rail that is too irregular for thin-wall theory."),
            new Example(
                    "shear-centre-rig",
                    Audience.INSTRUCTOR,
                    "Lab",
                    "Two dial gauges find where a weight does not twist it. The readings are simulated."),
            new Example(
                    "lab-cantilever",
                    Audience.INSTRUCTOR,
                    "Lab",
                    "Weights on an arm twist an aluminium I, with an instrument of each kind."),
            new Example(
                    "continuous-channel",
                    Audience.INSTRUCTOR,
                    "Analyse",
                    "A load on the web misses the shear centre, so the beam twists."),
            new Example(
                    "box-cantilever",
                    Audience.INSTRUCTOR,
                    "Analyse",
                    "A closed cell carries torque by shear flow, and hardly warps."),
            new Example(
                    "unequal-channel",
                    Audience.INSTRUCTOR,
                    "Section",
                    "Williams and Rae's shear centre of a section with no symmetry."),
            new Example(
                    "nasa-example",
                    Audience.INSTRUCTOR,
                    "Analyse",
                    "Pure torsion of an open section, by the hand method of the manual."),
            new Example(
                    "neis-spandrel",
                    Audience.INSTRUCTOR,
                    "Analyse",
                    "The Lyse–Johnston calculation of his thesis, with his measured constants."),
            new Example(
                    "neis-with-plate",
                    Audience.RESEARCHER,
                    "Analyse",
                    "The beam that he tested in 1956, with his readings on the curves."),
            new Example(
                    "neis-distortion",
                    Audience.RESEARCHER,
                    "Analyse",
                    "His test by the plate model, in which the two flanges twist differently."),
            new Example(
                    "neis-lab",
                    Audience.RESEARCHER,
                    "Lab",
                    "Eleven inclinometers at up to four loads, to compare and to fit."),
            new Example(
                    "hill-i",
                    Audience.RESEARCHER,
                    "Analyse",
                    "An aluminium I twisted at midspan in 1943, with his readings."),
            new Example(
                    "hill-channel",
                    Audience.RESEARCHER,
                    "Analyse",
                    "His I with two half flanges cut away on one side, and its readings."),
            new Example(
                    "hill-zee",
                    Audience.RESEARCHER,
                    "Analyse",
                    "His I with two opposite half flanges cut away, and its readings."),
            new Example(
                    "slotted-4",
                    Audience.RESEARCHER,
                    "Analyse",
                    "A short slot in the web, with the twist measured along the member."),
            new Example(
                    "slotted-8",
                    Audience.RESEARCHER,
                    "Analyse",
                    "A longer slot, which takes a tenth of the measured rigidity."),
            new Example(
                    "slotted-13",
                    Audience.RESEARCHER,
                    "Analyse",
                    "The longest slot, which takes a sixth of the measured rigidity."));

    static Example named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    Project project() {
        return Specimens.read(name);
    }
}
