package org.bimoment.core.classic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.section.thinwall.WallField;

/**
 * The channel of Williams and Rae's appendix, with a web of unit depth and thickness and its flanges toward +y.
 *
 * @param lambda the top flange's width over the web's depth
 * @param mu the same for the bottom flange
 * @param top the top flange's thickness over the web's
 * @param bottom the same for the bottom flange
 */
public record UnequalChannel(double lambda, double mu, double top, double bottom) {
    /** The proportions of a section that is an upright web with one flange at each end, both on one side. */
    public static Optional<UnequalChannel> of(SectionProperties section) {
        List<WallField> walls =
                section.thinWall().map(ThinWallSection::centreLine).orElse(List.of());
        List<WallField> webs = walls.stream().filter(WallField::isWeb).toList();
        List<WallField> flanges = walls.stream()
                .filter(WallField::isFlange)
                .sorted(Comparator.comparingDouble(wall -> -wall.from().z()))
                .toList();
        if (walls.size() != 3 || webs.size() != 1 || flanges.size() != 2) {
            return Optional.empty();
        }
        WallField web = webs.get(0);
        double upper = flanges.get(0).point(0.5, 0).y() - web.from().y();
        double lower = flanges.get(1).point(0.5, 0).y() - web.from().y();
        if (upper * lower <= 0
                || flanges.get(0).from().z() - flanges.get(1).from().z() < web.length() / 2) {
            return Optional.empty();
        }
        return Optional.of(new UnequalChannel(
                flanges.get(0).length() / web.length(),
                flanges.get(1).length() / web.length(),
                flanges.get(0).thickness(0.5) / web.thickness(0.5),
                flanges.get(1).thickness(0.5) / web.thickness(0.5)));
    }

    /** The shear centre from mid-web, over the web's depth: where their equations 1 and 2 (3 and 4 at one thickness) cross. */
    public Point flexuralAxis() {
        double upper = top * lambda;
        double lower = bottom * mu;
        double area = upper + 1 + lower;
        double x = (upper * lambda + lower * mu) / (2 * area);
        double y = (upper - lower) / (2 * area);
        double inertia = 1.0 / 12 + (upper + lower) / 4 - area * y * y;
        double first = (0.5 - y) * upper * lambda;
        double second = (0.5 + y) * lower * mu;
        double firstAcross = upper * lambda * (2 * lambda - 3 * x);
        double secondAcross = lower * mu * (2 * mu - 3 * x);
        // Each line is a x + b y + c = 0.
        double[] one = {2 * inertia, second - first, (second + first) / 2};
        double[] two = {
            3 * (lower * (mu - 2 * x) - upper * (lambda - 2 * x)),
            2 * (secondAcross + firstAcross),
            secondAcross - firstAcross
        };
        double determinant = one[0] * two[1] - one[1] * two[0];
        return new Point(
                (one[1] * two[2] - one[2] * two[1]) / determinant, (one[2] * two[0] - one[0] * two[2]) / determinant);
    }
}
