package org.bimoment.core.io.internal.json;

import java.util.Locale;
import org.bimoment.core.model.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;

/** Parses JSON text, and explains a fault in its syntax with the line and column. */
public final class JsonSyntax {
    private JsonSyntax() {}

    /**
     * Parses a whole file.
     *
     * @param name of the file, for the message about a limit
     * @param kind what the file should hold, such as "A project", for the message about an empty one
     * @param format the value of its key "format", for the same message
     * @throws InputException if the text is empty, is not JSON or is beyond a limit
     */
    public static JsonInput parse(String text, String name, String kind, String format) {
        JsonParser parser = Json.MAPPER.createParser(text);
        try (parser) {
            JsonNode root = Json.MAPPER.readTree(parser);
            if (root == null || root.isMissingNode()) {
                throw new InputException(
                        "", "The file is empty. " + kind + " starts with {\"format\": \"" + format + "\".");
            }
            return new JsonInput("", root);
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "",
                    name + " has " + limitPassed(parser)
                            + ", which is beyond the limit. Check that it is the right file.");
        } catch (JacksonException e) {
            throw new InputException("", explain(e, text));
        } catch (NumberFormatException e) {
            throw new InputException("", "A number in the file has an impossible exponent. Keep numbers below 1e30.");
        }
    }

    /** Jackson throws one exception for all its limits, so the state in which the parser stopped tells which it was. */
    private static String limitPassed(JsonParser parser) {
        if (parser.streamReadContext().getNestingDepth() > Json.DEEPEST) {
            return "brackets that nest over " + Json.DEEPEST + " deep";
        }
        if (parser.currentTokenCount() > Json.MOST_TOKENS) {
            return String.format(Locale.ROOT, "over %,d keys, values and brackets", Json.MOST_TOKENS);
        }
        return "a number, name or text that is too long";
    }

    /** A repeated key has no exception of its own. It is the fault if a reader that allows repeats gets past the same place. */
    private static boolean isRepeatedKey(JacksonException fault, String text) {
        try {
            Json.MAPPER
                    .reader()
                    .without(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree(text);
            return true;
        } catch (JacksonException later) {
            return offset(later) != offset(fault);
        } catch (NumberFormatException later) {
            return true;
        }
    }

    private static long offset(JacksonException e) {
        return e.getLocation() == null ? -1 : e.getLocation().getCharOffset();
    }

    private static String explain(JacksonException e, String text) {
        TokenStreamLocation at = e.getLocation();
        String place =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String cause = String.valueOf(e.getOriginalMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" ?\\((start marker|for \\w+ starting) at .*|[:,] (enable|from) `.*| ?\\(bound as .*", "")
                .replaceAll("\\p{Cntrl}", "?");
        String cure = isRepeatedKey(e, text) ? "Keep one of the two." : "Check the commas, quotes and brackets there.";
        return "The file is not valid JSON" + place + ": " + cause + ". " + cure;
    }
}
