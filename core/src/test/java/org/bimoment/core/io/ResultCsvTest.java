package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bimoment.core.Beams.*;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bimoment.core.analysis.Analysis;
import org.junit.jupiter.api.Test;

class ResultCsvTest {
    @Test
    void aNameNeverBecomesAFormulaAndNumbersCarryTheirUnits() {
        Analysis analysis = Analysis.of(parse(
                text(W10X49, FORKS, "{'type':'torque','x':90,'value':60}").replace("'name':'c'", "'name':'=1+1, ü'")));
        List<String> rows = new String(
                        ResultCsv.stations(analysis, result -> List.of(result.at(90 * INCH))), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(rows.get(0)).startsWith("\ufeffcase,x [ft],twist [deg],bimoment [kip*in^2],");
        assertThat(rows.get(1))
                .startsWith("\"'=1+1, ü\",7.5,3.79685")
                .contains(",1668.3")
                .endsWith(",J Cw Iy");
    }

    @Test
    void peaksAndReactions() {
        Analysis analysis = analyse(W10X49, FORKS, "{'type':'torque','x':45,'value':60}");
        assertThat(new String(ResultCsv.peaks(analysis), StandardCharsets.UTF_8))
                .contains("c,torque,kip*in,45,0,,,");
        assertThat(new String(ResultCsv.reactions(analysis), StandardCharsets.UTF_8))
                .contains("c,15,twist,kip*in,-15,");
    }
}
