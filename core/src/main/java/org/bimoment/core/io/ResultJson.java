package org.bimoment.core.io;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.io.internal.results.AnalysisJson;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.UnitSystem;

/**
 * Writes results as JSON, at full precision in the project's consistent units, such as kip and inch, with angles in
 * radians. What a section cannot give is left out.
 */
public final class ResultJson {
    private ResultJson() {}

    /** The properties of sections, by name, in the given units. */
    public static String sections(UnitSystem system, Map<String, SectionProperties> sections) {
        return AnalysisJson.sections(system, sections);
    }

    /**
     * The whole analysis: its sections, the stations, peaks and reactions of each case and combination, and its
     * warnings.
     *
     * @param stations picks the stations to list for a case or combination
     * @param points the places in the cross-section, in metres, at which each station also gives signed stresses
     */
    public static String analysis(Analysis analysis, Function<CaseResult, List<Station>> stations, List<Point> points) {
        return analysis(analysis, stations, points, List.of());
    }

    /**
     * The whole analysis, with hand methods beside it.
     *
     * @param stations picks the stations to list for a case or combination
     * @param points the places in the cross-section, in metres, at which each station also gives signed stresses
     * @param methods the hand methods to work for each case and combination
     */
    public static String analysis(
            Analysis analysis,
            Function<CaseResult, List<Station>> stations,
            List<Point> points,
            List<HandMethod> methods) {
        StringBuilder text = new StringBuilder();
        analysis(analysis, stations, points, methods, text::append);
        return text.toString();
    }

    /** The same text a case or combination at a time, so that a long one need not be held in memory. */
    public static void analysis(
            Analysis analysis,
            Function<CaseResult, List<Station>> stations,
            List<Point> points,
            List<HandMethod> methods,
            Consumer<String> out) {
        AnalysisJson.analysis(analysis, stations, points, methods, out);
    }
}
