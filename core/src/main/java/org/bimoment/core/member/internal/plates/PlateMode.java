package org.bimoment.core.member.internal.plates;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bimoment.core.member.Buckling;
import org.bimoment.core.member.FoldedPlates;
import org.bimoment.core.member.internal.algebra.Vectors;
import org.bimoment.core.member.internal.solution.BucklingMode;

/** A buckling mode of the plate model, which is named by how much of its movement is that of a rigid section. */
final class PlateMode implements BucklingMode {
    /** A mode keeps the section's shape if the rest of its movement is below this share, as a root mean square. */
    private static final double RIGID = 0.05;
    /** A local mode has more than this share. */
    private static final double DISTORTED = 0.3;
    /** The folds of a local mode move by less than this share of its largest movement. */
    private static final double STILL_FOLDS = 0.2;
    /** A half wave below this share of the deepest wall is local whatever moves, as in a round tube. */
    private static final double SHORT_WAVE = 0.6;
    /** A mode does not twist if its twist moves the walls by less than this share of their largest movement. */
    private static final double NO_TWIST = 0.02;
    /** A mode is one of twist alone if the shear centre moves by less than this share of the largest movement. */
    private static final double NO_OFFSET = 0.05;

    private static final int STEPS_IN_AN_ELEMENT = 4;

    private double factor;
    private final PlateMesh mesh;
    private final double[] values;
    private final Buckling.Kind kind;
    private final PlateField scaled;
    /** The signed peaks of the twist and of the shear centre's movement, and the sizes of the largest movements. */
    private double peakTwist;

    private double peakOffset;
    private double peakMovement;
    private double peakAtFolds;
    /** The integrals over the member of the square of the movement, of its slope, of its rigid part and of its rigid rise. */
    private double squares;

    private double slopeSquares;
    private double rigidSquares;
    private double riseSquares;

    /** The lowest mode that a mesh can see; empty if no multiple of the loads buckles it. */
    static Optional<PlateMode> lowest(PlateStiffness stiffness, Prestress prestress) {
        GeometricMatrix geometric = prestress.matrix();
        return geometric
                .roots()
                .lowest(stiffness.band(), geometric.band(), stiffness.supports.constraints.fixed())
                .map(root -> new PlateMode(stiffness, root.value(), root.vector()));
    }

    /** The lowest mode that passes a test, or else a bound on it of about {@code enough} or more. */
    static Optional<PlateMode> lowest(
            PlateStiffness stiffness, Prestress prestress, Predicate<PlateMode> wanted, double enough) {
        return prestress
                .matrix()
                .roots()
                .lowestThat(root -> new PlateMode(stiffness, root.value(), root.vector()), wanted, enough);
    }

    private PlateMode(PlateStiffness stiffness, double factor, double[] reduced) {
        this.factor = factor;
        mesh = stiffness.mesh;
        values = stiffness.supports.constraints.expand(reduced);
        List<Strip.Line> folds = mesh.layout.folds;
        for (int element = 0; element < mesh.elements(); element++) {
            double step = mesh.length(element) / STEPS_IN_AN_ELEMENT;
            for (int i = 0; i <= STEPS_IN_AN_ELEMENT; i++) {
                double[] state = mesh.state(values, element, mesh.x[element] + i * step, 0);
                measure(mesh.section(element).rigid, state, i % STEPS_IN_AN_ELEMENT == 0 ? step / 2 : step);
                folds.forEach(line -> peakAtFolds = Math.max(
                        peakAtFolds,
                        Math.sqrt(
                                square(line.lateral().at(state), line.vertical().at(state)))));
            }
        }
        kind = classify();
        scaled = new PlateField(
                mesh,
                Vectors.plus(new double[values.length], 1 / (twists() ? peakTwist : sense() * peakMovement), values));
    }

    private static double square(double y, double z) {
        return y * y + z * z;
    }

    private void measure(RigidSection rigid, double[] state, double length) {
        double v = rigid.areaFit.get(0).at(state);
        double w = rigid.areaFit.get(1).at(state);
        double turn = rigid.areaFit.get(2).at(state);
        double peakSquare = peakMovement * peakMovement;
        rigidSquares += length * rigid.squaredMovement(v, w, turn);
        for (RigidSection.Sample sample : rigid.samples) {
            double volume = sample.area() * length;
            double square = square(sample.lateral().at(state), sample.vertical().at(state));
            peakSquare = Math.max(peakSquare, square);
            squares += volume * square;
            slopeSquares += volume
                    * square(sample.lateral().at(state, 1), sample.vertical().at(state, 1));
            riseSquares += volume * w * w;
        }
        peakMovement = Math.sqrt(peakSquare);
        double twist = rigid.twist().at(state);
        double offset = Math.abs(v) >= Math.abs(w) ? v : w;
        peakTwist = Math.abs(twist) > Math.abs(peakTwist) ? twist : peakTwist;
        peakOffset = Math.abs(offset) > Math.abs(peakOffset) ? offset : peakOffset;
    }

    private Buckling.Kind classify() {
        double distortion = distortion();
        double halfWave = Math.PI * Math.sqrt(squares / slopeSquares);
        if (distortion < RIGID) {
            return turns() ? Buckling.Kind.LATERAL_TORSIONAL : Buckling.Kind.FLEXURAL;
        }
        boolean ripples = peakAtFolds < STILL_FOLDS * peakMovement || halfWave < SHORT_WAVE * mesh.layout.depth;
        return distortion > DISTORTED && ripples ? Buckling.Kind.LOCAL : Buckling.Kind.DISTORTIONAL;
    }

    /** Whether its section all but keeps its shape, so that plain strips have its factor right. */
    boolean isRigid() {
        return kind == Buckling.Kind.FLEXURAL || kind == Buckling.Kind.LATERAL_TORSIONAL;
    }

    /** The share of its movement that is not that of a rigid section, as a root mean square. */
    private double distortion() {
        return Math.sqrt(Math.max(0, 1 - rigidSquares / squares));
    }

    /** Lowers its factor by what plain strips overstate it. Against shell models that was about half its distortion, and at most 35 %. */
    PlateMode allowingForPlainStrips() {
        factor /= 1 + Math.min(0.35, distortion() / 2);
        return this;
    }

    private boolean turns() {
        return Math.abs(peakTwist) * mesh.layout.depth / 2 > NO_TWIST * peakMovement;
    }

    private double sense() {
        return peakOffset < 0 ? -1 : 1;
    }

    /** Whether most of its movement is a rise or fall of the whole section. */
    boolean isVertical() {
        return riseSquares > squares / 2;
    }

    /** Its unknowns as a bow with the given largest offset of the shear centre, or of any wall in a mode of twist alone. */
    double[] bow(double offset) {
        double peak =
                Math.abs(peakOffset) < NO_OFFSET * peakMovement ? Math.copySign(peakMovement, peakTwist) : peakOffset;
        return Vectors.plus(new double[values.length], offset / peak, values);
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public Buckling.Kind kind() {
        return kind;
    }

    @Override
    public boolean twists() {
        return kind != Buckling.Kind.LOCAL && turns();
    }

    @Override
    public double twist(double x) {
        return scaled.at(x, RigidSection::twist);
    }

    @Override
    public double lateral(double x) {
        return scaled.at(x, rigid -> rigid.areaFit.get(0));
    }

    @Override
    public double vertical(double x) {
        return scaled.at(x, rigid -> rigid.areaFit.get(1));
    }

    @Override
    public Optional<FoldedPlates> plates() {
        return Optional.of(scaled);
    }
}
