package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CapacityTest {
    private static String beam(String supports, String loads) {
        return Beams.text(Beams.W10X49, supports, loads);
    }

    private static String many(int count, String item) {
        return String.join(",", Collections.nCopies(count, item));
    }

    static Stream<Arguments> tooLarge() {
        String torque = "{'type':'torque','x':9,'value':1}";
        IntFunction<String> combinations = count -> IntStream.range(0, count)
                .mapToObj(i -> "{'name':'" + i + "','factors':{'c':1}}")
                .collect(Collectors.joining(",", ",'combinations':[", "]}"));
        return Stream.of(
                Arguments.of("nest over 32", "[".repeat(100_000)),
                Arguments.of("over 600,000", "[" + many(700_000, "1") + "]"),
                Arguments.of("too long", "[" + "1".repeat(5000) + "]"),
                Arguments.of("20,001 loads", beam(Beams.FORKS, many(20_001, torque))),
                Arguments.of("2,001 supports", beam(many(2001, "{'x':0}"), torque)),
                Arguments.of(
                        "1,001 combinations", beam(Beams.FORKS, torque).replaceFirst("}$", combinations.apply(1001))),
                Arguments.of(
                        "limit is 200,000",
                        beam(Beams.FORKS, many(1000, torque)).replaceFirst("}$", combinations.apply(300))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tooLarge")
    void whatIsTooLargeIsRefusedWithItsLimit(String message, String text, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.bimoment"), text.replace('\'', '"'));
        assertThatThrownBy(() -> ProjectFile.readToAnalyse(file)).hasMessageContainingAll("big.bimoment has ", message);
        assertThatThrownBy(() -> Analysis.of(Beams.parse(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
