package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bimoment.core.model.Point;

/** Shapes the ends of drawn walls so that they meet with no notch. It is only for drawing, and changes no property. */
final class Mitres {
    /** A corner moves by up to this many thicknesses, so a very sharp joint keeps its square ends. */
    private static final double LONGEST = 4;

    /** One end of a wall, seen from its node. The corners are numbered as in {@link #of}. */
    private record End(int index, WallField wall, boolean isStart) {
        double angle() {
            int sense = isStart ? 1 : -1;
            return Math.atan2(
                    sense * (wall.to().z() - wall.from().z()),
                    sense * (wall.to().y() - wall.from().y()));
        }

        double half() {
            return wall.thickness(0) / 2;
        }

        /** Moves the corner on its left or right by a distance away from the node. */
        void move(Point[][] corners, boolean left, double distance) {
            double fraction = distance / wall.length();
            boolean wallsLeft = left == isStart;
            int onRight = isStart ? 0 : 1;
            corners[index][wallsLeft ? 3 - onRight : onRight] =
                    wall.point(isStart ? fraction : 1 - fraction, wallsLeft ? half() : -half());
        }
    }

    private Mitres() {}

    /** Each wall's four corners, anticlockwise from the right of its start, given those of its rectangle. */
    static List<List<Point>> of(List<WallField> walls, List<List<Point>> rectangles) {
        Point[][] corners =
                rectangles.stream().map(loop -> loop.toArray(Point[]::new)).toArray(Point[][]::new);
        Map<Integer, List<End>> nodes = new HashMap<>();
        for (int i = 0; i < walls.size(); i++) {
            WallField wall = walls.get(i);
            nodes.computeIfAbsent(wall.fromNode(), node -> new ArrayList<>()).add(new End(i, wall, true));
            nodes.computeIfAbsent(wall.toNode(), node -> new ArrayList<>()).add(new End(i, wall, false));
        }
        nodes.values().stream().filter(ends -> ends.size() > 1).forEach(ends -> join(ends, corners));
        return IntStream.range(0, walls.size())
                .mapToObj(i -> List.of(corners[i]))
                .toList();
    }

    /** Only two neighbours that are over half a turn apart leave a notch. Their faces are carried on until they meet. */
    private static void join(List<End> ends, Point[][] corners) {
        ends.sort(Comparator.comparingDouble(End::angle));
        for (int i = 0; i < ends.size(); i++) {
            End first = ends.get(i);
            End next = ends.get((i + 1) % ends.size());
            double gap = next.angle() - first.angle() + (i + 1 == ends.size() ? 2 * Math.PI : 0);
            double alongFirst = (next.half() + first.half() * Math.cos(gap)) / Math.sin(gap);
            double alongNext = (first.half() + next.half() * Math.cos(gap)) / Math.sin(gap);
            double longer = Math.max(Math.abs(alongFirst), Math.abs(alongNext));
            if (gap <= Math.PI || !(longer <= 2 * LONGEST * Math.max(first.half(), next.half()))) {
                continue;
            }
            // Two walls alone are cut on one line, if each is long enough for it. Otherwise their ends overlap.
            boolean cut = ends.size() == 2 && 2 * longer < Math.min(first.wall.length(), next.wall.length());
            first.move(corners, true, cut ? alongFirst : Math.min(0, alongFirst));
            next.move(corners, false, cut ? alongNext : Math.min(0, alongNext));
            if (cut) {
                first.move(corners, false, -alongFirst);
                next.move(corners, true, -alongNext);
            }
        }
    }
}
