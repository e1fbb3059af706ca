package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.bimoment.core.io.ProjectFile;
import org.junit.jupiter.api.Test;

class ReadingWindowTest extends WindowTestBase {
    private static final String LENGTH = "segments[0].length";

    private List<String> note() {
        return lookup("#reading").queryAll().stream()
                .flatMap(box -> Stream.of(".label", ".hyperlink").flatMap(kind -> box.lookupAll(kind).stream()))
                .map(node -> ((Labeled) node).getText())
                .toList();
    }

    @Test
    void anAmbiguousNumberIsShownAndItsOtherReadingCanBeTaken() {
        tab("Beam");
        enter(LENGTH, "4,250 m");
        assertThat(note()).contains("Read as 13943.57 ft", "Use 13.94357 ft (F2)");

        interact(() -> ((Hyperlink) lookup("#reading").query().lookup(".hyperlink")).fire());
        assertThat(project().length()).isCloseTo(4.25, within(1e-6));
        assertThat(note()).isEmpty();

        enter(LENGTH, "5,250 m");
        type(KeyCode.TAB, KeyCode.F2);
        settle();
        assertThat(project().length()).isCloseTo(5.25, within(1e-6));

        enter(LENGTH, "2 * (4 + 5)");
        assertThat(note()).containsExactly("Read as 18 ft");

        enter(LENGTH, "20");
        assertThat(note()).isEmpty();
    }

    @Test
    void aGuessedEncodingIsSaidOnOpening() throws IOException {
        Files.write(
                folder.resolve("beam.bimoment"),
                ProjectFile.text(project())
                        .replaceFirst("\"title\": \"", "$0Träger ")
                        .getBytes(Charset.forName("windows-1252")));
        menu("Open…");

        assertThat(said).singleElement().asString().contains("Windows-1252");
        assertThat(project().title()).startsWith("Träger");
    }
}
