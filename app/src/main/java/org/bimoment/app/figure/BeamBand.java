package org.bimoment.app.figure;

import java.util.DoubleSummaryStatistics;
import org.bimoment.core.analysis.MemberProfile;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.Extent;
import org.jspecify.annotations.Nullable;

/**
 * The strip of the elevation that the beam itself takes. It is a plain bar unless heights matter, as they do for a taper, a
 * held point or an axial force. Then every section is drawn to one vertical scale.
 */
final class BeamBand {
    private static final double PLAIN = 12;
    private static final double WITH_HEIGHTS = 26;
    private static final double TAPERED = 44;

    /** A taper is drawn at its true slope if that makes the beam at least this many pixels deep. */
    private static final double LEAST_TRUE_DEPTH = 22;

    /** A point further than this many pixels outside the section is drawn at that distance. */
    private static final double OVERHANG = 8;

    private final Project project;
    private final MemberProfile profile;

    /** The heights in metres that the member's sections cover. It is empty for a plain bar. */
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

    BeamBand(Project project) {
        this.project = project;
        profile = new MemberProfile(project);
        boolean heightsMatter = project.isTapered()
                || project.supports().stream().anyMatch(Support::holdsAPoint)
                || project.cases().stream()
                        .flatMap(each -> each.loads().stream())
                        .anyMatch(load -> LoadSymbol.of(load) == LoadSymbol.AXIAL_FORCE);
        for (int i = 0; heightsMatter && i < project.segments().size(); i++) {
            for (int end = 0; end <= 1; end++) {
                heights.accept(
                        profile.height(i, end, profile.at(i, end).extent().top()));
                heights.accept(
                        profile.height(i, end, profile.at(i, end).extent().bottom()));
            }
        }
    }

    /** Half of the strip's height, in pixels. */
    double half() {
        if (isPlain()) {
            return PLAIN / 2;
        }
        return (project.isTapered() ? TAPERED : WITH_HEIGHTS) / 2;
    }

    /** The strip on an axis, centred on a row of pixels. */
    Placed place(SpanAxis axis, double middle) {
        return new Placed(axis, middle);
    }

    boolean isPlain() {
        return !(heights.getMax() > heights.getMin());
    }

    /** The rows of pixels at which the parts of the beam lie. */
    final class Placed {
        private final SpanAxis axis;
        private final double middle;

        private Placed(SpanAxis axis, double middle) {
            this.axis = axis;
            this.middle = middle;
        }

        /** Pixels for each metre of height. */
        double scale() {
            double range = heights.getMax() - heights.getMin();
            double trueDepth = range * lengthScale();
            return project.isTapered() && trueDepth >= LEAST_TRUE_DEPTH && trueDepth <= TAPERED
                    ? lengthScale()
                    : 2 * half() / range;
        }

        /** How many times its true slope a taper is drawn with. */
        double exaggeration() {
            return isPlain() ? 1 : scale() / lengthScale();
        }

        /** The top or bottom face at a share of a segment's length. */
        double face(int segment, double share, boolean top) {
            return isPlain()
                    ? plainFace(middle, top)
                    : face(profile.at(segment, share).extent(), profile.height(segment, share, 0), top);
        }

        double top(double x) {
            return face(x, true);
        }

        double bottom(double x) {
            return face(x, false);
        }

        double centre(double x) {
            return (top(x) + bottom(x)) / 2;
        }

        /** The row of a point of the section at x. */
        double level(double x, LoadPoint at) {
            double row = isPlain()
                    ? middle
                    : row(profile.height(x, profile.at(x).locate(at).z()));
            return Math.max(top(x) - OVERHANG, Math.min(bottom(x) + OVERHANG, row));
        }

        /** The row of continuous bracing at a height z, or at the shear centre if that is null. A plain bar shows only its side. */
        double bracing(double x, @Nullable Double z) {
            if (z == null) {
                return level(x, LoadPoint.Centre.SHEAR_CENTRE);
            }
            return isPlain() ? middle - 5 * Math.signum(z) : level(x, new Point(0, z));
        }

        private double face(double x, boolean top) {
            return isPlain() ? plainFace(middle, top) : face(profile.at(x).extent(), profile.height(x, 0), top);
        }

        /** A section that has only constants has no depth, and is drawn as a plain bar. */
        private double face(Extent extent, double origin, boolean top) {
            return extent.height() == 0
                    ? plainFace(row(origin), top)
                    : row(origin + (top ? extent.top() : extent.bottom()));
        }

        private double plainFace(double centre, boolean top) {
            return centre + (top ? -PLAIN : PLAIN) / 2;
        }

        private double row(double height) {
            return middle - scale() * (height - (heights.getMax() + heights.getMin()) / 2);
        }

        private double lengthScale() {
            return axis.pixel(1) - axis.pixel(0);
        }
    }
}
