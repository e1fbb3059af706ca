package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.ThesisRule;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotTest {
    private static final String CHANNEL = "{'type':'channel','d':5.9,'bf':3,'tf':0.388,'tw':0.388}";
    private static final String TORQUE = "{'type':'torque','x':100,'value':2}";

    private static Analysis slotted(String section, String loads, String slots) {
        return Analysis.of(parse(text(section, FORKS, loads).replace("'cases'", "'slots':[" + slots + "],'cases'")));
    }

    @Test
    void aSlotIsItsTwoFlanges() {
        SectionProperties flanges = section(CHANNEL).withoutWeb().orElseThrow();
        assertThat(constant(flanges, Constant.J) * 12.8e6).isCloseTo(1.37e6, within(0.005e6));
        assertThat(constant(flanges, Constant.CW))
                .isCloseTo(0.388 * 27 / 12 * 5.512 * 5.512 / 2, withinPercentage(1e-9));
        assertThat(constant(flanges, Constant.IY))
                .isCloseTo(3 * (Math.pow(5.9, 3) - Math.pow(5.124, 3)) / 12, withinPercentage(1e-9));
    }

    @Test
    void slotsAnywhereActAsSegmentsOfThatSection() {
        Analysis analysis = slotted(
                CHANNEL, TORQUE, "{'x':150,'length':30},{'x':0,'length':20},{'x':90,'length':15},{'x':105,'length':5}");
        SectionProperties whole = section(CHANNEL);
        SectionProperties slot = whole.withoutWeb().orElseThrow();
        Project stepped = analysis.project()
                .withSlots(List.of())
                .withSections(Map.of(
                        "w",
                        constants(whole.torsionConstant(), whole.warpingConstant()),
                        "s",
                        constants(slot.torsionConstant(), slot.warpingConstant())))
                .withSegments(List.of(
                        new Segment(20 * INCH, "s"),
                        new Segment(70 * INCH, "w"),
                        new Segment(20 * INCH, "s"),
                        new Segment(40 * INCH, "w"),
                        new Segment(30 * INCH, "s")));
        for (Quantity quantity : List.of(Quantity.TWIST, Quantity.BIMOMENT)) {
            assertThat(peak(analysis.result("c"), quantity))
                    .isCloseTo(peak(Analysis.of(stepped).result("c"), quantity), withinPercentage(1e-9));
        }
        assertThat(analysis.warnings()).singleElement().asString().contains("ends of a slot are local");
    }

    @Test
    void shearAcrossASlotIsWarnedOfWithItsStress() {
        Analysis analysis =
                slotted(CHANNEL, "{'type':'force','x':90,'value':0.2,'direction':'down'}", "{'x':20,'length':10}");
        // Each flange takes 0.05 kip, so M = 0.25 kip·in on a modulus of 3 × 0.388² / 6.
        assertThat(analysis.warnings().get(0).message()).contains("3.321 ksi");
        assertThat(peak(analysis.result("c"), Quantity.TWIST)).isZero();
    }

    @Test
    void withEqualWarpingConstantsTheThesissRuleIsExact() {
        Project project = member(
                        constants(1, 1), 9, List.of(Support.fixing(0, Freedom.TWIST)), List.of(new Load.Torque(9, 1)))
                .withSections(Map.of("a", constants(2, 3), "b", constants(0.5, 3)))
                .withSegments(List.of(new Segment(2, "a"), new Segment(3, "b"), new Segment(4, "a")));
        ThesisRule rule = new ThesisRule(List.of(
                new ThesisRule.Length(2, 2, 3), new ThesisRule.Length(3, 0.5, 3), new ThesisRule.Length(4, 2, 3)));
        for (double x : new double[] {1, 3.3, 9}) {
            assertThat(rule.twist(x))
                    .isCloseTo(Analysis.of(project).result("c").at(x).torsion().twist(), withinPercentage(1e-10));
        }
    }

    @Test
    void theChartRunsFromTheWholeMemberToTheFlangesAlone() {
        Worked.Chart chart = Worked.of(HandMethod.SLOTTED, Analysis.of(Specimens.read("slotted-8")), "End torque")
                .chart()
                .orElseThrow();
        assertThat(1000 * kipIn(chart.exact().get(0), Measure.RIGIDITY)).isCloseTo(2.62e6, within(1.0));
        assertThat(1000 * kipIn(chart.exact().get(chart.exact().size() - 1), Measure.RIGIDITY))
                .isCloseTo(1.37e6, within(0.005e6));
        assertThat(chart.exact()).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                CHANNEL + "|{'x':170,'length':20}|off the beam",
                CHANNEL + "|{'x':10,'length':0}|more than 0",
                CHANNEL + "|{'x':10,'length':20},{'x':25,'length':2}|Slot 2 overlaps",
                "{'type':'box','d':6,'b':4,'t':0.2}|{'x':10,'length':2}|only an I or a channel"
            })
    void aBadSlotIsNamed(String section, String slots, String words) {
        assertThatThrownBy(() -> slotted(section, TORQUE, slots)).hasMessageContainingAll("slots[", words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"{'x':20,'length':8},{'x':28,'length':12}|1", "{'x':160,'length':20}|2"})
    void flangesBendOverTheWholeOpening(String slots, int times) {
        Analysis analysis = Analysis.of(Beams.parse(Beams.text(
                        "{'type':'i','d':10,'bf':6,'tf':0.5,'tw':0.3}",
                        Beams.FORKS,
                        "{'type':'force','x':90,'value':2,'direction':'down'}")
                .replace("'cases'", "'slots':[" + slots + "],'cases'")));
        // Each flange takes half of 1 kip over 20 in, on a modulus of 0.25 in³.
        assertThat(analysis.warnings().toString()).contains("adds about " + 20 * times + ".00 ksi");
        assertThat(Worked.of(HandMethod.FIRST_YIELD, analysis, "c").obstacle()).contains("slot");
    }
}
