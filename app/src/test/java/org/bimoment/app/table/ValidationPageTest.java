package org.bimoment.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bimoment.core.validation.Source;
import org.junit.jupiter.api.Test;

class ValidationPageTest {
    @Test
    void theDocumentIsCurrent() {
        assertThat(Path.of("../docs/validation.md"))
                .content(StandardCharsets.UTF_8)
                .as("Run: java -jar app/target/bimoment.jar validate --markdown > docs/validation.md")
                .isEqualTo(ValidationTables.markdown(Source.all()));
    }
}
