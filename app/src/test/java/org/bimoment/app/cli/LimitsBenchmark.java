package org.bimoment.app.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Times commands on files at and past each limit. Each runs in a new process with a heap of 256 MB, and its times include the
 * start of Java. An argument runs only the rows whose names contain it.
 */
public final class LimitsBenchmark {
    private static final Path FOLDER = Path.of("target/limits");
    private static final String LAB = "compare ../src-dist/examples/lab-cantilever.bimoment";
    private static final String SIZE = "size ../src-dist/examples/lintel-uk.bimoment --table";
    private static final String LOGGER = "load [N],I1 [deg],I2 [deg],I3 [deg],I1 [deg]";
    private static final String SHAPES = "name,h [mm],b [mm],tw [mm],tf [mm],r [mm]";

    private interface Maker {
        void write(Path file) throws IOException;
    }

    private record Trial(String name, String command, String file, Maker maker) {}

    /** Runs one command, and prints its exit status, the processor's seconds and any error. */
    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            StringWriter err = new StringWriter();
            int status = Cli.run(arguments, new PrintWriter(Writer.nullWriter()), new PrintWriter(err), file -> {});
            System.out.printf(
                    Locale.ROOT,
                    "%5.1f s of CPU, exit %d  %.110s",
                    ProcessHandle.current()
                                    .info()
                                    .totalCpuDuration()
                                    .orElseThrow()
                                    .toMillis()
                            / 1e3,
                    status,
                    err.toString()
                            .lines()
                            .filter(line -> line.startsWith("error"))
                            .findFirst()
                            .orElse(""));
        }
    }

    private LimitsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        for (Trial trial : trials()) {
            if (arguments.length == 0 || trial.name.contains(arguments[0])) {
                run(trial);
            }
        }
    }

    private static List<Trial> trials() {
        String note = "," + "12.345,".repeat(20);
        return List.of(
                new Trial("past none: 10 readings", LAB, "least.csv", text(LOGGER, 10, i -> readings(i, ",", 1))),
                new Trial(
                        "past: 100 MB of CSV",
                        LAB,
                        "large.csv",
                        text(LOGGER, 700_000, i -> readings(i, ",", 3) + note)),
                new Trial(
                        "past: 2,000,000 rows in 90 MB",
                        LAB,
                        "long.csv",
                        text(LOGGER, 2_000_000, i -> readings(i, ",", 4) + ",12:00:00.00")),
                new Trial("past: 2,100,000 readings", LAB, "many.csv", text(LOGGER, 525_000, i -> readings(i, ",", 4))),
                new Trial(
                        "past: the same, quoted",
                        LAB,
                        "quoted.csv",
                        text(LOGGER, 525_000, i -> "\"" + readings(i, "\",\"", 4) + "\"")),
                new Trial(
                        "past: the same, in 90 MB",
                        LAB,
                        "wide.csv",
                        text(LOGGER + ",t".repeat(21), 525_000, i -> readings(i, ",", 4) + note)),
                new Trial("past: 4,200,000 cells", LAB, "cells.xlsx", file -> workbook(file, 420_000)),
                new Trial(
                        "past: 200,000 shapes",
                        SIZE,
                        "shapes.csv",
                        text(SHAPES, 200_000, i -> "IPE " + i + ",300,150,7.1,10.7,15")),
                new Trial("past: 1,200 combinations", "analyze", "over.bimoment", project(1200)),
                new Trial(
                        "within: 2,000,000 readings in 90 MB",
                        LAB,
                        "full.csv",
                        text(LOGGER + ",t".repeat(21), 500_000, i -> readings(i, ",", 4) + note)),
                new Trial("within: 4,000,000 cells", LAB, "full.xlsx", file -> workbook(file, 399_999)),
                new Trial("within: 100 combinations of 180 loads", "analyze", "tenth.bimoment", project(100)),
                new Trial("within: 1,000 combinations", "analyze", "full.bimoment", project(1000)),
                new Trial("within: the same, as JSON", "analyze --json", "full.bimoment", project(1000)),
                new Trial(
                        "within: the same, with CSV",
                        "analyze --csv " + FOLDER.resolve("stations.csv"),
                        "full.bimoment",
                        project(1000)));
    }

    private static void run(Trial trial) throws IOException, InterruptedException {
        Path file = FOLDER.resolve(trial.file);
        trial.maker.write(file);
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m"));
        command.addAll(List.of(System.getProperty("options", "-XX:+UseG1GC").split(" ")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
        command.addAll(List.of(trial.command.split(" ")));
        command.add(file.toString());
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        System.out.printf(Locale.ROOT, "%-40s %5.1f s, %s%n", trial.name, (System.nanoTime() - start) / 1e9, said);
        Files.delete(file);
    }

    /** A rising load, and twists that follow it with some scatter. */
    private static String readings(int row, String separator, int count) {
        Random random = new Random(row);
        StringBuilder line = new StringBuilder().append(Math.floorDiv(row, 100) / 100.0);
        for (int i = 0; i < count; i++) {
            line.append(separator).append((Math.floorDiv(row, 10) + random.nextInt(100)) / 1e4);
        }
        return line.toString();
    }

    private static Maker text(String header, int rows, IntFunction<String> row) {
        return file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(header + "\n");
                for (int i = 0; i < rows; i++) {
                    out.write(row.apply(i) + "\n");
                }
            }
        };
    }

    /** Ten cells to a row, of which four are readings. */
    private static void workbook(Path file, int rows) throws IOException {
        String schemas = "http://schemas.openxmlformats.org/";
        String relation =
                "<Relationships xmlns='" + schemas + "package/2006/relationships'><Relationship Id='r' Type='" + schemas
                        + "officeDocument/2006/relationships/worksheet' Target='worksheets/sheet1.xml'/></Relationships>";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>",
                "xl/styles.xml",
                "<styleSheet/>",
                "xl/_rels/workbook.xml.rels",
                relation,
                "xl/workbook.xml",
                "<workbook xmlns:r='" + schemas
                        + "officeDocument/2006/relationships'><sheets><sheet name='Log' sheetId='1' r:id='r'/></sheets></workbook>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
                Writer out = new OutputStreamWriter(zip, StandardCharsets.UTF_8)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                out.append(part.getValue()).flush();
            }
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            out.write("<worksheet><sheetData>");
            for (int row = 1; row <= rows + 1; row++) {
                String[] cells = (row == 1 ? LOGGER + ",t".repeat(5) : readings(row, ",", 9)).split(",", -1);
                StringBuilder xml = new StringBuilder("<row r='" + row + "'>");
                for (int i = 0; i < cells.length; i++) {
                    xml.append("<c r='" + (char) ('A' + i) + row + (row == 1 ? "' t='str'" : "'") + "><v>" + cells[i]
                            + "</v></c>");
                }
                out.write(xml + "</row>");
            }
            out.write("</sheetData></worksheet>");
        }
    }

    /** A simple beam with ten cases of 18 eccentric forces, all of which are in every combination. */
    private static Maker project(int combinations) {
        Random random = new Random(1);
        String cases = list(
                10,
                i -> "{'name':'C" + i + "','loads':["
                        + list(
                                18,
                                any -> "{'type':'force','direction':'down','value':0.05,'x':"
                                        + random.nextDouble(1, 179) + ",'at':[" + random.nextInt(-3, 5) + ",5]}")
                        + "]}");
        String factors = list(
                combinations,
                i -> "{'name':'K" + i + "','factors':{" + list(10, c -> "'C" + c + "':" + random.nextInt(5, 17) / 10.0)
                        + "}}");
        String text = "{'format':'bimoment/1','units':'kip-in','material':{'E':29000,'G':11200,'fy':50},"
                + "'sections':{'s':{'type':'catalogue','name':'W10X49'}},'segments':[{'length':180,'section':'s'}],'supports':["
                + list(2, i -> "{'x':" + 180 * i + ",'twist':'fixed','vertical':'fixed','lateral':'fixed'}")
                + "],'cases':[" + cases + "],'combinations':[" + factors + "]}";
        return file -> Files.writeString(file, text.replace('\'', '"'));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }
}
