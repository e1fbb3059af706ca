package org.bimoment.core.member.internal.loads;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.bimoment.core.member.Plane;
import org.bimoment.core.member.internal.Freedoms;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Spread;

/**
 * A set of loads, resolved into actions at points of the section. This is the only place where the solvers learn of a
 * load's type, so a new type is handled in {@link #resolve} and fails to compile until it is.
 */
public final class ResolvedLoads {
    private final List<FactoredLoad> given;
    private final List<ResolvedLoad> loads;
    private final double memberLength;
    private final Set<Freedom> loaded = EnumSet.noneOf(Freedom.class);

    public ResolvedLoads(List<FactoredLoad> given, double memberLength) {
        this.given = given;
        this.memberLength = memberLength;
        loads = new ArrayList<>(given.size());
        for (FactoredLoad each : given) {
            ResolvedLoad load = resolve(each.load(), each.factor());
            loads.add(load);
            load.freedom().ifPresent(loaded::add);
        }
    }

    /** Some loads, each with a factor of 1. */
    public static ResolvedLoads of(List<Load> loads, double memberLength) {
        return new ResolvedLoads(
                loads.stream().map(load -> new FactoredLoad(load, 1)).toList(), memberLength);
    }

    /** The loads as they were given. */
    public List<FactoredLoad> given() {
        return given;
    }

    /** Whether a load that is not zero acts on this freedom. */
    public boolean actOn(Freedom freedom) {
        return loaded.contains(freedom);
    }

    /** Whether a force or a moment acts in this plane. */
    public boolean actIn(Plane plane) {
        return actOn(Freedoms.translation(plane)) || actOn(Freedoms.rotation(plane));
    }

    /** Gives every load to a receiver, in the order in which they were listed. */
    public void addTo(ResolvedLoad.Receiver receiver) {
        for (ResolvedLoad load : loads) {
            load.addTo(receiver);
        }
    }

    /** Every x at which one of these loads acts, starts or stops. */
    public DoubleStream positions() {
        DoubleStream.Builder positions = DoubleStream.builder();
        addTo(new ResolvedLoad.Receiver() {
            @Override
            public void addPoint(ResolvedLoad.AtPoint load) {
                positions.add(load.x());
            }

            @Override
            public void addLine(ResolvedLoad.AlongLine load) {
                positions.add(load.start()).add(load.end());
            }

            @Override
            public void addWeight(ResolvedLoad.OwnWeight load) {
                // The weight changes only where the section does, and every solver has a node there already.
            }
        });
        return positions.build();
    }

    private ResolvedLoad resolve(Load load, double factor) {
        return switch (load.type()) {
            case FORCE -> {
                Load.Force force = (Load.Force) load;
                yield atPoint(force(force), force, factor * sign(force.direction()));
            }
            case LINE_FORCE -> {
                Load.LineForce force = (Load.LineForce) load;
                yield alongLine(force(force), force.spread(), factor * sign(force.direction()));
            }
            case TORQUE -> atPoint(Action.TORQUE, (Load.Torque) load, factor);
            case LINE_TORQUE -> alongLine(Action.TORQUE, ((Load.LineTorque) load).spread(), factor);
            case MOMENT -> {
                Load.Moment moment = (Load.Moment) load;
                yield atPoint(moment(moment.axis()), moment, factor);
            }
            case BIMOMENT -> atPoint(Action.BIMOMENT, (Load.Bimoment) load, factor);
            case SELF_WEIGHT -> new ResolvedLoad.OwnWeight(factor);
        };
    }

    private static ResolvedLoad atPoint(Action action, Load.Concentrated load, double factor) {
        return new ResolvedLoad.AtPoint(action, load.x(), factor * load.value());
    }

    private ResolvedLoad alongLine(Action action, Spread spread, double factor) {
        return new ResolvedLoad.AlongLine(
                action, spread.start(), spread.end(memberLength), factor, spread.value(), spread.valueAtEnd());
    }

    private static Action force(Load.Directed force) {
        Freedom freedom = switch (force.direction()) {
            case UP, DOWN -> Freedom.VERTICAL;
            case LEFT, RIGHT -> Freedom.LATERAL;
            case FORWARD, BACKWARD -> Freedom.AXIAL;
        };
        return new Action(freedom, force.at());
    }

    private static Action moment(Load.Axis axis) {
        return switch (axis) {
            case Y -> Action.MOMENT_ABOUT_Y;
            case Z -> Action.MOMENT_ABOUT_Z;
        };
    }

    /** Gives 1 for a direction along +x, +y or +z, and −1 for one against them. */
    private static int sign(Direction direction) {
        return direction.x() + direction.y() + direction.z();
    }
}
