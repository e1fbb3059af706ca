package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static Schema schema() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../src-dist/bimoment-1.schema.json")));
    }

    static List<Path> files() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("../src-dist/examples"));
                Stream<Path> frozen = Files.list(Path.of("src/test/resources"))) {
            return Stream.concat(examples, frozen)
                    .filter(file -> file.toString().endsWith(".bimoment"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileFitsAsWrittenAndAsSaved(Path file) throws IOException {
        assertThat(schema().validate(Json.MAPPER.readTree(Files.readString(file))))
                .isEmpty();
        assertThat(schema().validate(Json.MAPPER.readTree(ProjectFile.text(ProjectFile.read(file)))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole", "loading", "member", "parts", "spandrel", "job", "rig"})
    void theSchemaAndTheReaderRefuseTheSameMisspeltKeys(String file) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/format-1-" + file + ".bimoment"));
        Schema schema = schema();
        Project project = ProjectFile.parse(text);
        List<MatchResult> keys = Pattern.compile("\"(\\w+)\":")
                .matcher(text)
                .results()
                .filter(key -> !project.sections().containsKey(key.group(1))
                        && !project.loadingNames().contains(key.group(1)))
                .toList();
        assertThat(keys).isNotEmpty();
        keys.forEach(key -> {
            String misspelt = text.substring(0, key.end(1)) + "q" + text.substring(key.end(1));
            assertThat(schema.validate(Json.MAPPER.readTree(misspelt)))
                    .as(key.group())
                    .isNotEmpty();
            assertThatThrownBy(() -> ProjectFile.parse(misspelt))
                    .as(key.group())
                    .isInstanceOf(InputException.class);
        });
    }

    @Test
    void theFrozenFilesHaveEveryKeyOfTheSchema() throws IOException {
        String text = Files.readString(FrozenFileTest.WHOLE)
                + Files.readString(ForeignTableTest.MODULI)
                + Files.readString(DesignInputsTest.LOADING)
                + Files.readString(MemberInputsTest.MEMBER)
                + Files.readString(TitleBlockTest.JOB)
                + Files.readString(CataloguePartsTest.CRANE)
                + Files.readString(Path.of("src/test/resources/format-1-rig.bimoment"))
                + Files.readString(Path.of("src/test/resources/format-1-spandrel.bimoment"));
        assertThat(Pattern.compile("\"(\\w+)\": \\{\"\\$ref")
                        .matcher(Files.readString(Path.of("../src-dist/bimoment-1.schema.json")))
                        .results()
                        .map(key -> key.group(1))
                        .filter(key -> !text.contains("\"" + key + "\":"))
                        .distinct())
                .containsExactlyInAnyOrder("items", "additionalProperties");
    }
}
