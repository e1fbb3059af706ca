package org.bimoment.app.figure;

/**
 * Something on the elevation that can be picked and dragged.
 *
 * @param loadCase the index of a load's case; unused for a support
 * @param index of the support, or of the load in its case
 */
public record Handle(Part part, int loadCase, int index) {
    public enum Part {
        SUPPORT,
        LOAD,
        LOAD_START,
        LOAD_END
    }

    public boolean sameItem(Handle other) {
        return (part == Part.SUPPORT) == (other.part == Part.SUPPORT)
                && loadCase == other.loadCase
                && index == other.index;
    }
}
