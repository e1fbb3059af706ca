package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.bimoment.core.io.internal.text.TextDecoder;
import org.bimoment.core.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private final List<Problem> remarks = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "Träger über Tür, UTF-8, ''",
        "Träger, UTF-16LE, ''",
        "Träger über Tür, windows-1252, Windows-1252",
        "Балка над воротами, windows-1251, Windows-1251"
    })
    void aGuessIsSaid(String text, String charset, String guess) {
        assertThat(TextDecoder.decode(text.getBytes(Charset.forName(charset)), "a.csv", remarks::add))
                .isEqualTo(text);
        assertThat(remarks)
                .hasSize(guess.isEmpty() ? 0 : 1)
                .allSatisfy(remark -> assertThat(remark.message()).contains("a.csv", guess));
    }

    @Test
    void oneStrayByteLeavesTheRestAsItIs() {
        byte[] bytes = "Träger 5?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xb0;

        assertThat(TextDecoder.decode(bytes, "a.csv", remarks::add)).isEqualTo("Träger 5°");
        assertThat(remarks.get(0).message()).contains("UTF-8, apart from 1 byte");
    }

    @Test
    void lettersThatSpanTwoBlocksOfALongTextAreWhole() {
        String text = "€ä😀".repeat(30_000);
        byte[] bytes = (text + "?").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xb0;

        assertThat(TextDecoder.decode(bytes, "a.csv", remark -> {})).isEqualTo(text + "°");
    }
}
