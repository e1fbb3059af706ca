package org.bimoment.app.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bimoment.app.table.Notation;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;

/** The elevation and the plots on one page, for export. */
public record PlotSheet(Solved solved, List<Plot> plots) implements Figure {
    public static final int WIDTH = 900;

    private static final int TITLE = 34;
    private static final int PLOT = 170;
    private static final int RULER = 28;
    private static final int NOTE = 30;

    public int height() {
        return TITLE + elevation().height() + PLOT * plots.size() + RULER + NOTE * notes().size();
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        Project project = solved.project();
        String title = (project.title().isBlank() ? "" : project.title() + ": ") + solved.name();
        pen.text(
                title,
                12,
                TITLE / 2.0,
                Pen.LEFT,
                Fonts.STRONG.deriveFont(15f),
                pen.palette().ink());
        pen.inset(elevation(), 0, TITLE, width, elevation().height());
        double y = TITLE + elevation().height();
        for (Plot plot : plots) {
            PlotFigure figure = new PlotFigure(plot, solved.units());
            pen.inset(figure.header(OptionalDouble.empty()), 0, y, width, PlotFigure.HEADER_HEIGHT);
            pen.inset(figure, 0, y + PlotFigure.HEADER_HEIGHT, width, PLOT - PlotFigure.HEADER_HEIGHT);
            y += PLOT;
        }
        pen.inset(SpanAxis.ruler(project.length(), solved.units()), 0, y, width, RULER);
        y += RULER;
        for (String note : notes()) {
            pen.inset((inner, w, h) -> inner.note(note, w, h), 0, y, width, NOTE);
            y += NOTE;
        }
    }

    private Elevation elevation() {
        return new Elevation(solved.project(), solved.name(), solved.units(), Optional.empty());
    }

    private List<String> notes() {
        return Stream.concat(solved.analysis().warnings().stream().map(Problem::message), Stream.of(Notation.BASIS))
                .toList();
    }
}
