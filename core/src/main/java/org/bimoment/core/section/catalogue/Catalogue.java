package org.bimoment.core.section.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** Named shapes, in the order of their table. */
public record Catalogue(List<Section> shapes) {
    /** The flange slope of American S and C shapes. */
    private static final double SLOPE = 1.0 / 6;

    private static final Pattern FAMILY = Pattern.compile("^[A-Z]*");

    private static final class Standard {
        static final Catalogue ALL = new Catalogue(
                Stream.concat(read("american.txt", UnitSystem.KIP_IN), read("european.txt", UnitSystem.N_MM))
                        .toList());
    }

    public Catalogue {
        shapes = List.copyOf(shapes);
    }

    /** The shapes that come with the program. */
    public static Catalogue standard() {
        return Standard.ALL;
    }

    /** The letters that start a name, such as W or IPE. */
    public static String family(String name) {
        Matcher letters = FAMILY.matcher(plain(name));
        return letters.find() ? letters.group() : "";
    }

    /** The slope of a family's flanges. That of MC shapes varies from shape to shape, so a middling one is assumed. */
    public static double slope(String family) {
        return family.equals("S") || family.equals("C") ? SLOPE : family.equals("MC") ? 0.1 : 0;
    }

    public List<String> families() {
        return shapes.stream()
                .map(shape -> family(shape.designation()))
                .distinct()
                .toList();
    }

    /** Letter case and spaces do not matter, and HE 200 A or 457x191x89 UB is understood. */
    public Optional<Section> find(String name) {
        String wanted = plain(name);
        return shapes.stream()
                .filter(shape -> shape.designation().equals(wanted))
                .findFirst()
                .or(() -> shapes.stream()
                        .filter(shape -> plain(shape.designation()).equals(wanted))
                        .findFirst());
    }

    /** Those whose names start with the text, or else contain it. */
    public List<Section> search(String text) {
        String wanted = plain(text);
        List<Section> starting = shapes.stream()
                .filter(shape -> plain(shape.designation()).startsWith(wanted))
                .toList();
        return starting.isEmpty()
                ? shapes.stream()
                        .filter(shape -> plain(shape.designation()).contains(wanted))
                        .toList()
                : starting;
    }

    /** The first few names that start most like this one. */
    public List<String> nearest(String name) {
        String wanted = plain(name);
        for (int length = Math.min(20, wanted.length()); length > 0; length--) {
            List<Section> found = search(wanted.substring(0, length));
            if (!found.isEmpty()) {
                return found.stream().limit(6).map(Section::designation).toList();
            }
        }
        return List.of("W10X49", "IPE300");
    }

    /** Another table's shapes, then those of this one that it does not name. */
    public Catalogue overlaidWith(Catalogue other) {
        Set<String> taken =
                other.shapes.stream().map(shape -> plain(shape.designation())).collect(Collectors.toSet());
        return new Catalogue(Stream.concat(
                        other.shapes.stream(),
                        shapes.stream().filter(shape -> !taken.contains(plain(shape.designation()))))
                .toList());
    }

    private static String plain(String name) {
        String text = name.toUpperCase(Locale.ROOT)
                .replace('×', 'X')
                .replace(" ", "")
                .replace("\u00a0", "")
                .strip();
        return text.startsWith("HE")
                ? text.replaceFirst("^HE(\\d+)([ABM])$", "HE$2$1")
                : text.isEmpty() || Character.isLetter(text.charAt(0))
                        ? text
                        : text.replaceFirst("^([\\dX]+)(UB|UC|PFC)([\\dX]*)$", "$2$1X$3")
                                .replaceFirst("(?<=^[A-Z].{0,30})X$", "");
    }

    private static Stream<Section> read(String resource, UnitSystem system) {
        try (InputStream in = requireNonNull(Catalogue.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> row(line.strip().split(" ", -1), FileUnits.of(system)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Section row(String[] fields, FileUnits units) {
        String family = family(fields[0]);
        if (family.equals("HSS")) {
            return hollow(fields[0], units);
        }
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        List<Size> columns = List.of(Size.D, Size.BF, Size.TW, Size.TF, Size.R);
        for (int i = 0; i < columns.size(); i++) {
            sizes.put(columns.get(i), units.read(new BigDecimal(fields[i + 1]), Measure.LENGTH));
        }
        if (slope(family) > 0) {
            sizes.put(Size.SLOPE, slope(family));
        }
        return new Section(
                new Shape.Standard(
                        List.of("C", "MC", "UPE", "PFC").contains(family) ? Profile.CHANNEL : Profile.I, sizes),
                Map.of(),
                fields[0]);
    }

    /** AISC 360 B4.2: the design thickness is 0.93 of the nominal one. The outer radius is twice that, as in the Manual. */
    private static Section hollow(String name, FileUnits units) {
        double[] inches = Arrays.stream(name.substring(3).split("X", -1))
                .mapToDouble(text -> units.number(units.read(text.replace('-', ' '), Measure.LENGTH), Measure.LENGTH)
                        .doubleValue())
                .toArray();
        double t = units.read(
                BigDecimal.valueOf(inches[2]).multiply(new BigDecimal("0.93")).setScale(3, RoundingMode.HALF_UP),
                Measure.LENGTH);
        return new Section(
                new Shape.Standard(
                        Profile.BOX,
                        Map.of(
                                Size.D,
                                units.read(BigDecimal.valueOf(inches[0]), Measure.LENGTH),
                                Size.B,
                                units.read(BigDecimal.valueOf(inches[1]), Measure.LENGTH),
                                Size.T,
                                t,
                                Size.R,
                                2 * t)),
                Map.of(),
                name);
    }
}
