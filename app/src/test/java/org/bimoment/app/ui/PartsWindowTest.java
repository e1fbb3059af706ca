package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import org.bimoment.app.ui.state.Additions;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Shape;
import org.junit.jupiter.api.Test;

class PartsWindowTest extends WindowTestBase {
    @Test
    void partsArePickedFromTheCatalogueAndKeepTheirNames() {
        example("aisc-h6");
        clickOn(node(Node.class, "workspace Section"));
        enter("catalogue", "W16X57");
        // Built-up follows the standard profiles in the list of shapes.
        choose("sections.W16X57", Profile.values().length);
        interact(() -> node(MenuButton.class, "add part").getItems().stream()
                .filter(item -> item.getText().equals(Additions.CAP_CHANNEL.label()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
        enter("part catalogue", "c12x20.7");
        assertThat(parts()).extracting(Part::designation).containsExactly("W16X57", "C12X20.7");
        assertThat(parts().get(1).side()).isEqualTo(Part.Side.ABOVE);
        ListView<?> list = node(ListView.class, "sections.W16X57.parts");
        assertThat(list.getItems().get(1)).hasToString("2  C12X20.7, above");

        interact(() -> list.getSelectionModel().select(0));
        settle();
        enter("part catalogue", "W18X50");
        assertThat(project().sections()).containsOnlyKeys("W18X50 built-up");
        assertThat(parts()).extracting(Part::designation).containsExactly("W18X50", "C12X20.7");

        enter("catalogue", "W12X26");
        assertThat(project().sections().get("W12X26").shape()).isInstanceOf(Shape.Standard.class);
    }

    private List<Part> parts() {
        return ((Shape.BuiltUp) project().sections().values().iterator().next().shape()).parts();
    }
}
