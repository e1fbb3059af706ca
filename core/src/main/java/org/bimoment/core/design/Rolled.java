package org.bimoment.core.design;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.section.AreaMoments;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.ThinWallSection;

/**
 * A uniform member of a shape that the codes' member rules cover: an I or a channel with equal flanges, or a box.
 * y is the horizontal axis and z the vertical one.
 */
record Rolled(
        Profile profile,
        double d,
        double b,
        double tf,
        double tw,
        double r,
        double area,
        double iy,
        double iz,
        double j,
        double cw,
        double elasticY,
        double elasticZ,
        double plasticY,
        double plasticZ) {
    /** Why the member rules do not apply, if they do not. */
    static Optional<String> obstacle(Bench bench) {
        List<Stretch> stretches = bench.analysis.stretches();
        SectionProperties section = stretches.get(0).section();
        if (stretches.stream()
                .anyMatch(stretch ->
                        stretch.isSlot() || !stretch.section().section().equals(section.section()))) {
            return Optional.of("The rule is for one section along the whole member, with no web slot.");
        }
        if (!(section.section().shape() instanceof Shape.Standard shape
                && List.of(Profile.I, Profile.CHANNEL, Profile.BOX).contains(shape.profile())
                && shape.hasEqualFlanges())) {
            return Optional.of(
                    "The rule is for a rolled I or channel with equal flanges, or a rectangular hollow section"
                            + (section.section().shape() instanceof Shape.BuiltUp ? ", not a built-up shape." : "."));
        }
        if (shape.profile() == Profile.BOX
                && shape.size(Size.B) > shape.size(Size.D)
                && mayBuckleUnderLateralLoad(bench, of(section))) {
            return Optional.of(
                    "The box is wider than deep, and may buckle under lateral load. Turn the problem so that this bending is vertical.");
        }
        return shape.profile() != Profile.BOX
                        && (section.warpingConstant() == 0
                                || section.constant(Constant.IZ).orElseThrow()
                                        > section.constant(Constant.IY).orElseThrow())
                ? Optional.of("The rule is for a section that warps and stands with its major axis level.")
                : Optional.empty();
    }

    /** Neither code reduces the plastic moment once the buckling moment is 16 times it. */
    private static boolean mayBuckleUnderLateralLoad(Bench bench, Rolled box) {
        return bench.strength.stream().anyMatch(loading -> {
            double moment = loading.largest(station -> station.lateral().moment(), 0, bench.project.length());
            double major = loading.largest(station -> station.vertical().moment(), 0, bench.project.length());
            return moment > 0.02 * major
                    && Double.isFinite(loading.bucklingFactor(16 * bench.fy * box.plasticZ / moment));
        });
    }

    static Rolled of(SectionProperties section) {
        Shape.Standard shape = (Shape.Standard) section.section().shape();
        ThinWallSection walls = section.thinWall().orElseThrow();
        AreaMoments moments = section.moments().orElseThrow();
        Extent extent = walls.extent();
        boolean box = shape.profile() == Profile.BOX;
        return new Rolled(
                shape.profile(),
                shape.size(Size.D),
                shape.size(box ? Size.B : Size.BF),
                shape.size(box ? Size.T : Size.TF),
                shape.size(box ? Size.T : Size.TW),
                shape.size(Size.R),
                moments.area(),
                moments.iy(),
                moments.iz(),
                section.torsionConstant(),
                section.warpingConstant(),
                moments.iy() / (extent.height() / 2),
                moments.iz()
                        / Math.max(
                                extent.right() - moments.centroid().y(),
                                moments.centroid().y() - extent.left()),
                plastic(walls.outline(), Point::z, point -> -point.y(), 0, 0),
                plastic(
                        walls.outline(),
                        Point::y,
                        Point::z,
                        shape.profile() == Profile.CHANNEL ? extent.left() : 0,
                        shape.profile() == Profile.CHANNEL ? extent.right() : 0));
    }

    boolean isBox() {
        return profile == Profile.BOX;
    }

    /** The distance between the flanges' centres. */
    double h() {
        return d - tf;
    }

    double clearWeb() {
        return d - 2 * (tf + r);
    }

    /** The classical elastic buckling moment under uniform bending. */
    double criticalMoment(double length, Material material) {
        double wave = Math.PI / length;
        return wave
                * Math.sqrt(material.elasticModulus()
                        * iz
                        * (material.shearModulus() * j + material.elasticModulus() * cw * wave * wave));
    }

    /** The length at which that is a given moment. */
    double lengthBucklingAt(double moment, Material material) {
        double torsion = material.shearModulus() * j;
        double ratio = moment * moment / (material.elasticModulus() * iz);
        return Double.isInfinite(ratio)
                ? 0
                : Math.PI
                        * Math.sqrt(
                                (torsion + Math.sqrt(torsion * torsion + 4 * material.elasticModulus() * cw * ratio))
                                        / (2 * ratio));
    }

    /** The least ∫|u − c| dA for c between two bounds, which is at the axis that halves the area. */
    private static double plastic(
            List<List<Point>> outline, ToDoubleFunction<Point> u, ToDoubleFunction<Point> v, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-4 * (to - from)) {
            double third = (high - low) / 3;
            if (absoluteMoment(outline, u, v, low + third) < absoluteMoment(outline, u, v, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return absoluteMoment(outline, u, v, (low + high) / 2);
    }

    /** By Green's theorem, ∮(u − c)|u − c|/2 dv. */
    private static double absoluteMoment(
            List<List<Point>> outline, ToDoubleFunction<Point> u, ToDoubleFunction<Point> v, double c) {
        double sum = 0;
        for (List<Point> loop : outline) {
            for (int i = 0; i < loop.size(); i++) {
                Point next = loop.get((i + 1) % loop.size());
                double a = u.applyAsDouble(loop.get(i)) - c;
                double b = u.applyAsDouble(next) - c;
                double mean = a * b >= 0
                        ? Math.signum(a + b) * (a * a + a * b + b * b) / 6
                        : (Math.abs(b * b * b) - Math.abs(a * a * a)) / (6 * (b - a));
                sum += mean * (v.applyAsDouble(next) - v.applyAsDouble(loop.get(i)));
            }
        }
        return sum;
    }
}
