package org.bimoment.app;

import java.io.Console;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** Writes UTF-8 to files and pipes, and spells symbols out for a console that cannot show them. */
final class Terminal {
    private static final Map<Character, String> SPELLED = Map.ofEntries(
            Map.entry('θ', "theta"),
            Map.entry('σ', "sigma"),
            Map.entry('ψ', "psi"),
            Map.entry('ω', "omega"),
            Map.entry('·', "*"),
            Map.entry('°', " deg"),
            Map.entry('²', "^2"),
            Map.entry('³', "^3"),
            Map.entry('⁴', "^4"),
            Map.entry('⁶', "^6"),
            Map.entry('′', "'"),
            Map.entry('″', "''"),
            Map.entry('‴', "'''"),
            Map.entry('–', "-"),
            Map.entry('\u00a0', " "));

    private Terminal() {}

    static PrintWriter writer(PrintStream stream) {
        Charset charset =
                Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8);
        Writer target = new OutputStreamWriter(stream, charset);
        if (charset.equals(StandardCharsets.UTF_8)) {
            return new PrintWriter(target, true);
        }
        return new PrintWriter(target, true) {
            @Override
            public void write(String text, int offset, int length) {
                StringBuilder plain = new StringBuilder();
                text.substring(offset, offset + length)
                        .chars()
                        .forEach(letter ->
                                plain.append(SPELLED.getOrDefault((char) letter, Character.toString(letter))));
                super.write(plain.toString(), 0, plain.length());
            }
        };
    }
}
