package org.bimoment.core.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class UsMomentsTest {
    @Test
    void aLargeMomentHasNoExponentInEitherSystem() {
        DisplayUnits pounds = new DisplayUnits(UnitSystem.LB_IN, Locale.US);
        double moment = pounds.read("12250000", Measure.MOMENT);
        assertThat(pounds.text(moment, Measure.MOMENT)).isEqualTo("12,250,000 lb·in");
        assertThat(new DisplayUnits(UnitSystem.KIP_IN, Locale.US).text(moment, Measure.MOMENT))
                .isEqualTo("1,021 kip·ft");
    }
}
