package org.bimoment.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    private static final FileUnits FILE = FileUnits.of(UnitSystem.KIP_IN);
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.LB_IN, Locale.US);
    private static final DisplayUnits GERMAN = new DisplayUnits(UnitSystem.N_MM, Locale.GERMANY);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "15 ft|SPAN|4.572",
                "15'-6\"|SPAN|4.7244",
                "15’ 6 1/2”|SPAN|4.7371",
                "-1'-6\"|SPAN|-0.4572",
                "15 ft 6 in|SPAN|4.7244",
                "15'|SPAN|4.572",
                "3/8 in|LENGTH|0.009525",
                "3/8|LENGTH|0.009525",
                "1-1/2\"|LENGTH|0.0381",
                "1½ in.|LENGTH|0.0381",
                "2,5 m|LENGTH|2.5",
                "4.5M|LENGTH|4.5",
                "1e3mm|LENGTH|1",
                "−12 cm|LENGTH|-0.12",
                "2.5 kN/m|LINE_FORCE|2500",
                "400 lb/ft|LINE_FORCE|5837.561174882546",
                "0.4 klf|LINE_FORCE|5837.561174882546",
                "210 GPa|STRESS|210e9",
                "210 000 N/mm²|STRESS|210e9",
                "1,000,000 Pa|STRESS|1e6",
                "1 ksi|STRESS|6894757.293168361",
                "0.001 Msi|STRESS|6894757.293168361",
                "1 pci|UNIT_WEIGHT|271447.1375263134",
                "４．５ ｍ|LENGTH|4.5",
                "5 kip*ft|MOMENT|6779.089741657002",
                "5 kip-ft|MOMENT|6779.089741657002",
                "5 ft-kips|MOMENT|6779.089741657002",
                "5 kip ft|MOMENT|6779.089741657002",
                "7 kN·m|MOMENT|7000",
                "7 kNm|MOMENT|7000",
                "7 kN.m|MOMENT|7000",
                "7 Nmm|MOMENT|0.007",
                "2 kNm/m|LINE_TORQUE|2000",
                "3 kNm2|BIMOMENT|3000",
                "3 kN*m^2|BIMOMENT|3000",
                "90 cm⁴|SECOND_MOMENT|9e-7",
                "1.035 dm6|WARPING_CONSTANT|1.035e-6",
                "78.5 kN/m^3|UNIT_WEIGHT|78500",
                "180°|ANGLE|3.141592653589793",
                "1 kN*m/deg|ROTATION_SPRING|57295.77951308232",
                "4 kN*m|ROTATION_SPRING|4000",
                "2 %|RATIO|0.02",
                "1:5|RATIO|0.2",
                "10 ft * 40 psf|LINE_FORCE|5837.561174882546",
                "10'x40psf|LINE_FORCE|5837.561174882546",
                "(150 + 250) lb/ft|LINE_FORCE|5837.561174882546",
                "(300 + 500) / 2 lb/LF|LINE_FORCE|5837.561174882546",
                "400 lb. per ft.|LINE_FORCE|5837.561174882546",
                "=3 m × 2.5 kN/m2|LINE_FORCE|7500",
                "100 kN / 4 m|LINE_FORCE|25000",
                "6m-200mm|SPAN|5.8",
                "2 * (3 m - 1 m) + 50 cm|SPAN|4.5",
                "300 - 250/2 * 2|RATIO|50",
                "20 ft - 6 in - 6 in|SPAN|5.7912",
                "15' - 6\"|SPAN|4.7244",
                "15' - 6 - 1/2\"|SPAN|4.7371",
                "15'-6\" / 2|SPAN|2.3622",
                "15'6|SPAN|4.7244",
                "10 ft2|AREA|0.9290304",
                "1.1 / 2|RATIO|0.55",
                "7.5/2|RATIO|3.75",
                "(2 m)^2|AREA|4",
                "-2^2|RATIO|-4",
                "60 in.-kips|MOMENT|6779.089741657002",
                "29x10^6 psi|STRESS|199947961501.88248",
                "2,1·10⁵ MPa|STRESS|210e9",
                "8,356E-05 m4|SECOND_MOMENT|8.356e-5",
                "1,500\"|LENGTH|0.0381",
                "1,350|RATIO|1.35",
                "250 daN|FORCE|2500",
                "2°30'|ANGLE|0.04363323129985824",
                "-0° 0′ 36″|ANGLE|-0.00017453292519943296",
                "210'000 MPa|STRESS|210e9",
                "500 g|SMALL_FORCE|4.903325",
                "20 kg|FORCE|196.133",
                "7850 kg/m³|UNIT_WEIGHT|76982.2025",
                "200 mm * 3 m * 2000 kg/m3|LINE_FORCE|11767.98"
            })
    void readsWhatEngineersWrite(String text, Measure measure, double si) {
        assertThat(FILE.read(text, measure)).isCloseTo(si, withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 kip|SPAN|it is a force",
                "5 kN|MOMENT|Write a moment",
                "5 deg|RATIO|it is an angle",
                "5 furlongs|SPAN|not a known unit",
                "2 tons|FORCE|short or a long ton",
                "3 mN|FORCE|not supported",
                "1,500 lb|FORCE|could mean 1500 or 1.500",
                "1/0|LENGTH|divides by zero",
                "1.2.3|LENGTH|not a number",
                "NaN|LENGTH|not a number",
                "1e99|LENGTH|too large",
                "5 6|LENGTH|not a number",
                "2*|LENGTH|not a number",
                "1.1/2|LENGTH|Write 1 1/2 or 1.1 / 2",
                "2,3/4 in|LENGTH|mixed number",
                "15-6|SPAN|spaces around the minus",
                "2024-01-05|SPAN|not a number",
                "1 000/2|SPAN|not a number",
                "6 + 200 mm|SPAN|each term",
                "6 m + 2 kN|SPAN|same kind",
                "10 ft * 40|LINE_FORCE|it is a length",
                "12/3/2|SPAN|brackets",
                "12 kN / 1/2|FORCE|brackets",
                "(250)|FORCE|write a minus",
                "(2 + 3|FORCE|not a number",
                "5 / (2 - 2)|FORCE|divides by zero",
                "2°75'|ANGLE|60 or more",
                "((9^99)^99)^99|RATIO|too large",
                "L/360 + 5|SPAN_RATIO|not a number",
                "0 500|SPAN|not a number",
                "1:6|LENGTH|not a number",
                "15 ft 14 in|SPAN|more than 12 inches",
                "2 km|MOMENT|not a known unit"
            })
    void refusesTheRestWithAReason(String text, Measure measure, String reason) {
        assertThatThrownBy(() -> FILE.read(text, measure))
                .isInstanceOf(QuantityException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theSameLengthInTwoUnitsIsTheSameNumber() {
        assertThat(FILE.read("15 ft", Measure.SPAN))
                .isEqualTo(FILE.read("180", Measure.SPAN))
                .isEqualTo(FILE.read("4572 mm", Measure.SPAN));
    }

    @Test
    void aLoneSeparatorIsReadByTheLocale() {
        assertThat(US.read("1,500 m", Measure.SPAN)).isEqualTo(1500);
        assertThat(US.read("2,5 m", Measure.SPAN)).isEqualTo(2.5);
        assertThat(GERMAN.read("1,500", Measure.SPAN)).isEqualTo(1.5);
        assertThat(GERMAN.read("1.500", Measure.SPAN)).isEqualTo(1500);
        assertThat(GERMAN.read("0.375", Measure.SPAN)).isEqualTo(0.375);
    }

    @Test
    void showsFourFiguresAndNeverAFalseZero() {
        assertThat(US.text(FILE.read("11.7549", Measure.STRESS), Measure.STRESS))
                .isEqualTo("11,750 psi");
        assertThat(US.text(Math.toRadians(5), Measure.ANGLE)).isEqualTo("5.000°");
        assertThat(US.number(-3.2e-9, Measure.RATIO)).isEqualTo("-3.200e-9");
        assertThat(US.number(999.99, Measure.RATIO)).isEqualTo("1000");
        assertThat(GERMAN.number(999.99, Measure.SPAN)).isEqualTo("1.000");
        assertThat(US.number(0, Measure.RATIO)).isEqualTo("0");
        assertThat(GERMAN.text(2500, Measure.MOMENT)).isEqualTo("2,500 kN·m");
    }

    @Test
    void mutationsEndInANumberOrAMessage() {
        List<String> seeds =
                List.of("15'-6 1/2\"", "1.5e3 kN·m", "2,5 N/mm²", "1:6", "-3/8 in", "490 lb/ft^3", "2 %", "1,500.25");
        String letters = "0123456789eE+-.,/:'\"^*·²% ()mkNftİı\u00a0\0∞";
        List<Locale> locales = List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("tr-TR"));
        Random random = new Random(3);
        int read = 0;
        for (int i = 0; i < 30_000; i++) {
            StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(2),
                        String.valueOf(letters.charAt(random.nextInt(letters.length())))
                                .repeat(random.nextInt(9) == 0 ? 12 : random.nextInt(2)));
            }
            Measure measure = List.of(Measure.values()).get(random.nextInt(Measure.values().length));
            try {
                assertThat(
                                i % 2 == 0
                                        ? FileUnits.of(UnitSystem.KIP_IN).read(text.toString(), measure)
                                        : new DisplayUnits(UnitSystem.KN_M, locales.get(i % 3))
                                                .read(text.toString(), measure))
                        .as("%s", text)
                        .isFinite();
                read++;
            } catch (QuantityException e) {
                assertThat(e.getMessage()).as("%s", text).isNotBlank().doesNotContain("Exception", "null");
            }
        }
        assertThat(read).isGreaterThan(300);
    }
}
