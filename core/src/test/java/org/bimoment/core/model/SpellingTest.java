package org.bimoment.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.bimoment.core.Beams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        axial     | down up left right +x -x | ''
        torsion   | torque force moment      | ''
        y         | x at                     | ''
        top       | from to                  | ''
        dwon      | down up left right       | down
        Downwards | down up left right       | down
        len       | length section           | length
        S265      | S235 S275 S355           | S235" or "S275
        """)
    void onlyACloseWordIsOffered(String written, String words, String offered) {
        assertThat(Spelling.suggestion(written, List.of(words.split(" "))))
                .isEqualTo(offered.isEmpty() ? "" : " Did you mean \"" + offered + "\"?");
    }

    @ParameterizedTest
    @CsvSource({"IPE 310, Did you mean IPE300", "Wide flange, Write a name such as", "W11X49, Write a name such as"})
    void onlyASimilarShapeIsOffered(String written, String said) {
        assertThatThrownBy(() -> Beams.section("{'type':'catalogue','name':'" + written + "'}"))
                .hasMessageContaining(said);
    }
}
