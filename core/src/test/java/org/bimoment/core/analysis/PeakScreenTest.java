package org.bimoment.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimoment.core.Beams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakScreenTest {
    /** The peak of any measure of stress is searched for on every piece, so it checks the search that rules some out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'i','d':10,'bf':8,'tf':0.5,'tw':0.3,'bfBottom':5}",
                "{'type':'zee','d':10,'bf':3,'tf':0.4,'tw':0.3}",
                "{'type':'angle','d':8,'b':4,'t':0.5}",
                "{'type':'box','d':10,'b':6,'t':0.3}"
            })
    void rulingOutPiecesLosesNoPeak(String section) {
        Random random = new Random(section.length());
        for (int trial = 0; trial < 6; trial++) {
            String loads = Stream.generate(() -> load(random)).limit(12).collect(Collectors.joining(","));
            CaseResult result =
                    Beams.solve(section, Beams.FORKS + ",{'x':110,'vertical':'fixed','warping':'fixed'}", loads);
            for (Quantity quantity : List.of(
                    Quantity.BENDING_STRESS,
                    Quantity.NORMAL_STRESS,
                    Quantity.ST_VENANT_SHEAR_STRESS,
                    Quantity.WARPING_SHEAR_STRESS,
                    Quantity.BENDING_SHEAR_STRESS,
                    Quantity.SHEAR_STRESS,
                    Quantity.VON_MISES)) {
                double whole = result.peak(quantity.atPoint().orElseThrow())
                        .orElseThrow()
                        .value();
                assertThat(result.peak(quantity).orElseThrow().value())
                        .as("%s under %s", quantity, loads)
                        .isCloseTo(whole, within(1e-9 * whole));
            }
        }
    }

    private static String load(Random random) {
        int x = random.nextInt(1, 150);
        int value = random.nextInt(-9, 10);
        String force =
                "'direction':'" + (random.nextBoolean() ? "down" : "left") + "','at':[1,2],'value':" + value + "}";
        return switch (random.nextInt(4)) {
            case 0 -> "{'type':'torque','x':" + x + ",'value':" + value + "}";
            case 1 -> "{'type':'force','x':" + x + "," + force;
            case 2 -> "{'type':'moment','axis':'y','x':" + x + ",'value':" + 50 * value + "}";
            default -> "{'type':'line-force','from':" + x + ",'to':" + (x + 30) + ",'endValue':1," + force;
        };
    }
}
