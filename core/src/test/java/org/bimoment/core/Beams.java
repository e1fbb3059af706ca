package org.bimoment.core;

import java.util.List;
import java.util.Map;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** Short ways to make projects in tests. */
public final class Beams {
    public static final FileUnits KIP_IN = FileUnits.of(UnitSystem.KIP_IN);
    public static final double INCH = 0.0254;
    public static final String FORKS =
            "{'x':0,'twist':'fixed','vertical':'fixed','lateral':'fixed'},{'x':180,'twist':'fixed','vertical':'fixed','lateral':'fixed'}";
    public static final String W10X49 =
            "{'type':'i','d':10,'bf':10,'tf':0.56,'tw':0.34,'r':0.5,'override':{'J':1.39,'Cw':2070,'Iy':273}}";

    private Beams() {}

    /** Reads JSON written with single quotes. */
    public static Project parse(String json) {
        return ProjectFile.parse(json.replace('\'', '"'));
    }

    /** The text of a steel beam 180 in long with one load case, "c". */
    public static String text(String section, String supports, String loads) {
        return "{'format':'bimoment/1','units':'kip-in','material':{'E':29000,'G':11200,'fy':50,'unitWeight':'490 pcf'},'sections':{'s':"
                + section + "},'segments':[{'length':180,'section':'s'}],'supports':[" + supports
                + "],'cases':[{'name':'c','loads':[" + loads + "]}]}";
    }

    public static Analysis analyse(String section, String supports, String loads) {
        return Analysis.of(parse(text(section, supports, loads)));
    }

    public static CaseResult solve(String section, String supports, String loads) {
        return analyse(section, supports, loads).result("c");
    }

    public static SectionProperties section(String json) {
        return Analysis.sectionsOf(parse("{'format':'bimoment/1','units':'kip-in','sections':{'s':" + json + "}}"))
                .get("s");
    }

    public static Section constants(double j, double cw) {
        return Section.of(new Shape.Properties(Map.of(Constant.J, j, Constant.CW, cw)));
    }

    /** One section and one load case, "c", in SI with E = G = 1. */
    public static Project member(Section section, double length, List<Support> supports, List<Load> loads) {
        return Project.empty(UnitSystem.KN_M)
                .withMaterial(new Material(1, 1, null, null))
                .withSections(Map.of("s", section))
                .withSegments(List.of(new Segment(length, "s")))
                .withSupports(supports)
                .withCases(List.of(new LoadCase("c", loads)));
    }

    /** An SI value in kips, inches and radians. */
    public static double kipIn(double value, Measure measure) {
        return KIP_IN.number(value, measure).doubleValue();
    }

    public static double constant(SectionProperties section, Constant constant) {
        return kipIn(section.constant(constant).orElseThrow(), constant.measure());
    }

    public static double value(CaseResult result, Quantity quantity, double inches) {
        return kipIn(result.value(quantity, result.at(inches * INCH)).orElseThrow(), quantity.measure());
    }

    public static double peak(CaseResult result, Quantity quantity) {
        return kipIn(result.peak(quantity).orElseThrow().value(), quantity.measure());
    }

    public static Point inches(double y, double z) {
        return new Point(y * INCH, z * INCH);
    }
}
