package org.bimoment.core.section.thinwall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Contact;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltUpTest {
    private static final String BEAM = "{'type':'i','d':10.08,'bf':5.762,'tf':0.43,'tw':0.258,'r':0.295}";
    private static final String CHANNEL = "{'type':'channel','d':12,'bf':3,'tf':0.5,'tw':0.3,'r':0.4";

    private static SectionProperties builtUp(String contact, String parts) {
        return section("{'type':'built-up','contact':'" + contact + "','parts':[" + parts + "]}");
    }

    /** The fused figures are converged finite-element values for the same outline (sectionproperties 3.10.2). */
    @Test
    void neisBeamAndPlate() {
        SectionProperties fused =
                builtUp("fused", BEAM + ",{'type':'plate','b':14,'t':0.375,'side':'below','offset':4.119}");
        Map<Contact, Double> both = fused.thinWall().orElseThrow().torsionConstantByContact();
        assertThat(kipIn(both.get(Contact.SEPARATE), Measure.SECOND_MOMENT)).isCloseTo(0.62, within(0.005));
        assertThat(constant(fused, Constant.J)).isCloseTo(1.32479, withinPercentage(1));
        assertThat(constant(fused, Constant.CW)).isCloseTo(638.799, withinPercentage(3));
        assertThat(fused.shearCentre().distance(inches(2.7308 - 2.881, 0.478 - 5.04)))
                .isLessThan(0.1 * INCH);
        assertThat(constant(fused, Constant.A))
                .isCloseTo(constant(section(BEAM), Constant.A) + 5.25, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BEAM
                        + ",{'type':'plate','b':9,'t':0.375,'side':'above'},{'type':'plate','b':4,'t':0.25,'side':'above'}",
                BEAM + ",{'type':'angle','d':4,'b':5,'t':0.375,'r':0.3,'mirror':true,'side':'left','offset':-3}",
                BEAM + ",{'type':'angle','d':3,'b':6,'t':0.375,'r':0.3,'turns':2,'side':'below','offset':1}",
                BEAM + ",{'type':'channel','d':10,'bf':2.6,'tf':0.44,'tw':0.24,'r':0.3,'turns':3,'side':'above'}",
                BEAM
                        + ",{'type':'plate','b':7,'t':0.3,'turns':1,'side':'left'},{'type':'plate','b':7,'t':0.3,'turns':1,'side':'right'}",
                BEAM + ",{'type':'plate','b':5,'t':0.375,'side':'right','offset':-2}",
                CHANNEL + "}," + CHANNEL + ",'mirror':true,'side':'left'}",
                CHANNEL + ",'slope':0.1667},{'type':'plate','b':8,'t':0.375,'side':'below','offset':2}"
            })
    void fusedPartsAgreeWithPrandtl(String parts) {
        ThinWallSection section = builtUp("fused", parts).thinWall().orElseThrow();
        Path2D solid = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (List<Point> loop : section.outline()) {
            solid.moveTo(loop.get(0).y(), loop.get(0).z());
            loop.forEach(point -> solid.lineTo(point.y(), point.z()));
            solid.closePath();
        }
        double exact = Prandtl.solve(solid::contains, section.extent(), 0.0213 * INCH);

        assertThat(section.torsionConstant()).isCloseTo(exact, withinPercentage(2));
    }

    /** Steps in thickness closer together than the stack is thick act as one, and J comes out 4.6 % high here. */
    @Test
    void aNarrowThickStackIsWarnedOf() {
        SectionProperties stocky = builtUp(
                "fused",
                BEAM + ",{'type':'plate','b':4,'t':0.75,'side':'above'},{'type':'plate','b':3,'t':0.4,'side':'above'}");
        assertThat(stocky.warnings()).singleElement().asString().contains("walls are thick");
    }

    @Test
    void channelsBackToBackMakeAnI() {
        String parts = CHANNEL + "}," + CHANNEL + ",'mirror':true,'side':'left'}";
        SectionProperties fused = builtUp("fused", parts);
        SectionProperties single = section("{'type':'i','d':12,'bf':6,'tf':0.5,'tw':0.6,'r':0.4}");
        assertThat(constant(fused, Constant.IZ)).isCloseTo(constant(single, Constant.IZ), withinPercentage(1e-7));
        assertThat(constant(fused, Constant.CW)).isCloseTo(constant(single, Constant.CW), withinPercentage(0.1));
        assertThat(fused.shearCentre().distance(inches(-0.15, 0))).isLessThan(1e-12);
        assertThat(constant(builtUp("separate", parts), Constant.J))
                .isCloseTo(2 * constant(section(CHANNEL + "}"), Constant.J), withinPercentage(1e-9));
    }

    @Test
    void channelsToeToToeCloseACell() {
        SectionProperties box = builtUp("separate", CHANNEL + "}," + CHANNEL + ",'mirror':true,'side':'right'}");
        double bredt = 4 * Math.pow(5.7 * 11.5, 2) / (2 * 5.7 / 0.5 + 2 * 11.5 / 0.3);
        assertThat(constant(box, Constant.J))
                .isCloseTo(bredt + 2 * constant(section(CHANNEL + "}"), Constant.J), withinPercentage(1e-9));
    }

    @Test
    void sidePlatesOnTheFlangeTipsBoxTheBeam() {
        SectionProperties boxed = builtUp(
                "separate",
                BEAM
                        + ",{'type':'plate','b':10.08,'t':0.25,'turns':1,'side':'left'},{'type':'plate','b':10.08,'t':0.25,'turns':1,'side':'right'}");
        double bredt = 4 * Math.pow(6.012 * 9.65, 2) / (2 * 6.012 / 0.43 + 2 * 9.65 / 0.25);
        assertThat(boxed.thinWall().orElseThrow().cellCount()).isEqualTo(2);
        assertThat(constant(boxed, Constant.J)).isCloseTo(bredt + 0.377 + 2 * 0.0517, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'type':'plate','b':8,'t':0.5,'offset':[0,-5]}|overlaps part 1",
                "{'type':'plate','b':8,'t':0.5,'offset':[0,-5.3]}|separate pieces",
                "{'type':'plate','b':8,'t':0.5,'side':'below','offset':20}|slides past",
                "{'type':'plate','b':9,'t':0.5,'turns':1,'side':'left'}|clear of any fillet",
                "{'type':'plate','b':8,'t':-1}|parts[1].t"
            })
    void aMisplacedPartIsNamed(String part, String words) {
        assertThatThrownBy(() -> builtUp("fused", BEAM + "," + part))
                .hasMessageContainingAll("sections.s.parts[1]", words);
    }

    /** Whatever is piled onto a beam, the result is a section with sound properties or a message about a part. */
    @Test
    void randomPilesGiveASectionOrAMessage() {
        Random random = new Random(3);
        List<String> shapes = List.of(
                "'plate','b':6,'t':0.5",
                "'plate','b':10.08,'t':0.25",
                "'angle','d':4,'b':3,'t':0.25",
                "'channel','d':6,'bf':2,'tf':0.3,'tw':0.2,'r':0.2",
                "'box','d':4,'b':3,'t':0.2,'r':0.4",
                "'tee','d':3,'bf':4,'tf':0.3,'tw':0.2",
                "'lipped-channel','d':6,'b':2,'t':0.1,'lip':0.6,'r':0.1",
                "'tube','d':3,'t':0.2");
        int solved = 0;
        for (int i = 0; i < 200; i++) {
            StringBuilder parts = new StringBuilder(BEAM);
            for (int k = random.nextInt(3); k >= 0; k--) {
                parts.append(",{'type':" + shapes.get(random.nextInt(shapes.size())) + ",'turns':" + random.nextInt(4)
                        + ",'mirror':" + random.nextBoolean() + ",'side':'"
                        + List.of("above", "below", "left", "right").get(random.nextInt(4)) + "','offset':"
                        + (random.nextInt(9) - 4) * 0.5 + "}");
            }
            try {
                SectionProperties section = builtUp(i % 2 == 0 ? "fused" : "separate", parts.toString());
                Map<Contact, Double> both = section.thinWall().orElseThrow().torsionConstantByContact();
                assertThat(both.get(Contact.FUSED))
                        .as(parts.toString())
                        .isGreaterThan(0.999 * both.get(Contact.SEPARATE));
                assertThat(WilliamsRae.of(section).orElseThrow().shearCentre().distance(section.shearCentre()))
                        .as(parts.toString())
                        .isLessThan(1e-9);
                assertThat(WallsTest.of(section.thinWall().orElseThrow().drawing())
                                .cellCount())
                        .isEqualTo(section.thinWall().orElseThrow().cellCount());
                solved++;
            } catch (InputException e) {
                assertThat(e.problems().get(0).path())
                        .as(parts + " " + e.getMessage())
                        .contains(".parts[");
            }
        }
        assertThat(solved).isGreaterThan(100);
    }
}
