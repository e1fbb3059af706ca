package org.bimoment.core.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimoment.core.model.Constant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NasaCoefficientsTest {
    private static Map<String, Double> manual(String shape) {
        return NasaCoefficients.of(section("{'type':" + shape + "}")).orElseThrow().coefficients().stream()
                .collect(
                        Collectors.toMap(NasaCoefficients.Coefficient::key, row -> kipIn(row.manual(), row.measure())));
    }

    @ParameterizedTest
    @CsvSource({"i,3", "channel,7", "zee,5"})
    void warpingCoefficientsAreThoseOfTheGeneralTheory(String type, int count) {
        List<NasaCoefficients.Coefficient> rows = NasaCoefficients.of(
                        section("{'type':'" + type + "','d':12,'bf':4,'tf':0.5,'tw':0.3}"))
                .orElseThrow()
                .coefficients()
                .stream()
                .filter(row -> !List.of("K", "St", "D").contains(row.key()))
                .toList();
        assertThat(rows)
                .hasSize(count)
                .allSatisfy(row -> assertThat(row.manual())
                        .as(row.key())
                        .isCloseTo(row.general().orElseThrow(), withinPercentage(1e-9)));
    }

    /** Neis took K = 0.374 in⁴ and D = 0.618 in from the same formula for a 2 % slope. */
    @Test
    void neissSlopingFlanges() {
        Map<String, Double> values = manual("'i','d':10.08,'bf':5.762,'tf':0.423,'tw':0.258,'r':0.295,'slope':0.02");
        assertThat(values.get("K")).isCloseTo(0.374, withinPercentage(1));
        assertThat(values.get("D")).isCloseTo(0.618, within(0.0005));
    }

    /** The manual expects its K to be rarely 10 % out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'i','d':14,'bf':14.5,'tf':0.71,'tw':0.44,'r':0.6",
                "'i','d':14,'bf':8,'tf':0.6,'tw':0.4,'r':0.5,'slope':0.05",
                "'tee','d':7,'bf':8,'tf':0.6,'tw':0.4,'r':0.5",
                "'angle','d':150,'b':90,'t':10,'r':12",
                "'zee','d':12,'bf':4,'tf':0.5,'tw':0.3,'r':0.4",
                "'channel','d':12,'bf':3,'tf':0.5,'tw':0.39,'r':0.38,'slope':'1/6'"
            })
    void kIsWithinTheManualsOwnClaim(String shape) {
        assertThat(manual(shape).get("K"))
                .isCloseTo(constant(section("{'type':" + shape + "}"), Constant.J), withinPercentage(10));
    }

    @Test
    void anAngleByHand() {
        // D = 2 (20 + 36 − 34√2) = 15.833, α = 0.1612, A = 2330.9 and D/2ρ = 0.6597.
        Map<String, Double> values = manual("'angle','d':150,'b':90,'t':10,'r':12");
        assertThat(values.get("K")).isCloseTo(76_667 + 0.1612 * 62_850, withinPercentage(0.01));
        assertThat(values.get("St")).isCloseTo(8680, withinPercentage(0.01));
        assertThat(values.get("K3"))
                .isCloseTo(15.833 / 1.007136 * (1 + (0.05978 + 0.15702) * 0.76159), withinPercentage(0.01));
    }

    @Test
    void saysWhatTheManualLacks() {
        assertThat(NasaCoefficients.of(section("{'type':'i','d':12,'bf':5,'tf':0.5,'tw':0.3,'slope':'1/6'}"))
                        .orElseThrow()
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("no K"),
                        note -> assertThat(note).contains("unbounded"));
        assertThat(NasaCoefficients.obstacle(section("{'type':'tube','d':6,'t':0.2}")))
                .isPresent();
    }
}
