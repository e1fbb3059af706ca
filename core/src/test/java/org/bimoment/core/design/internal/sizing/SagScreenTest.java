package org.bimoment.core.design.internal.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bimoment.core.design.SpandrelDetail;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.SpandrelInput;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SagScreenTest {
    private static final Project US = Specimens.read("spandrel-us");

    private static SpandrelDescription with(SpandrelDescription described, String shape) {
        return described.withBeam(Catalogue.standard().find(shape).orElseThrow());
    }

    /** D + L is 400 + 300 + 250 lb/ft on 24 ft, and 5wL⁴/384EI reaches L/600 at I = 509 in⁴. A bare W16X36 has 448 and a W18X35 510. */
    @Test
    void rulesOutWhatSagsTooFarByTheClosedForm() {
        SpandrelDescription bare = US.design().spandrel().with(SpandrelDescription.Shelf.TOP_FLANGE);
        SagScreen screen = new SagScreen(US, bare);
        assertThat(screen.rulesOut(with(bare, "W16X36"))).isTrue();
        assertThat(screen.rulesOut(with(bare, "W18X35"))).isFalse();
    }

    @ParameterizedTest
    @EnumSource(SpandrelDescription.Shelf.class)
    void noAssemblyIsStifferThanItsBound(SpandrelDescription.Shelf shelf) {
        SpandrelDescription plain = US.design().spandrel().with(shelf);
        SagScreen screen = new SagScreen(US, US.design().spandrel());
        List<SpandrelDescription> all = plain.isLoose()
                ? List.of(with(plain, "L6X4X3/8"))
                : List.of(
                        with(plain, "W6X9"),
                        with(plain, "W18X40"),
                        with(plain, "C10X20"),
                        with(plain, "HSS8X4X1/4"),
                        with(plain.with(SpandrelInput.SIDE_PLATES, 0.01), "W10X22"));
        for (SpandrelDescription each : all) {
            double iy = SectionProperties.of("", new SpandrelDetail(each).section(), US.units())
                    .moments()
                    .orElseThrow()
                    .iy();
            assertThat(screen.mostStiffness(each)).as(each.beam().designation()).isGreaterThanOrEqualTo(iy);
        }
    }
}
