package org.bimoment.core.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.io.internal.results.CsvTables;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.member.Station;

/**
 * Writes result tables as CSV, with decimal points and twelve significant figures. Values are in engineers' units,
 * which the table names. The bytes are UTF-8, with a byte-order mark unless all of them are ASCII.
 */
public final class ResultCsv {
    private ResultCsv() {}

    /** A sheet to fill in and import: one row for each step, with an empty column beside each channel's predictions. */
    public static byte[] plan(Plan plan) {
        return CsvTables.plan(plan);
    }

    /**
     * One row for each chosen station of each case and combination.
     *
     * @param stations picks the stations to list for a case or combination
     */
    public static byte[] stations(Analysis analysis, Function<CaseResult, List<Station>> stations) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvTables.stations(analysis, stations, bytes::writeBytes);
        return bytes.toByteArray();
    }

    /**
     * Saves the same table as {@link SafeFiles#write} would, without holding it in memory.
     *
     * @throws IOException if it cannot be saved; the old file is then still whole
     */
    public static void writeStations(Analysis analysis, Function<CaseResult, List<Station>> stations, Path file)
            throws IOException {
        SafeFiles.write(file, channel -> {
            try {
                CsvTables.stations(analysis, stations, bytes -> append(bytes, channel));
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    private static void append(byte[] bytes, FileChannel channel) {
        try {
            SafeFiles.content(bytes).writeTo(channel);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row for each quantity's peak in each case and combination, beside its Lyse–Johnston estimate. */
    public static byte[] peaks(Analysis analysis) {
        return CsvTables.peaks(analysis);
    }

    /** One row for each restrained freedom of each support, in each case and combination. */
    public static byte[] reactions(Analysis analysis) {
        return CsvTables.reactions(analysis);
    }

    /** A name with an apostrophe before it, if a spreadsheet would otherwise run it as a formula. */
    public static String asText(String name) {
        return CsvTables.asText(name);
    }
}
