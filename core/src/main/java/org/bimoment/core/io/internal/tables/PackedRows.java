package org.bimoment.core.io.internal.tables;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, with the text of many in one string. They take little more memory than their file, and a cell costs
 * nothing until it is asked for; it is then {@link TableCells#clean cleaned}. Go through a long table row by row.
 */
public final class PackedRows extends AbstractList<List<String>> implements RandomAccess {
    /** Ends each cell of a row whose cells may hold any other letter. */
    static final char END = 0;

    private static final int BLOCK_ROWS = 1024;

    /** A row ends where the next one starts, and its last letter is the one that ends each of its cells. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Block(String text, int[] rowStarts) {}

    private static final class Row extends AbstractList<String> implements RandomAccess {
        private final int index;
        private final String text;
        private final int[] cellStarts;
        private final int size;

        Row(Block block, int index) {
            this.index = index;
            text = block.text;
            int[] starts = new int[16];
            starts[0] = block.rowStarts[index % BLOCK_ROWS];
            int cells = 0;
            for (int end = block.rowStarts[index % BLOCK_ROWS + 1]; starts[cells] < end; cells++) {
                starts = cells + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
                starts[cells + 1] = text.indexOf(text.charAt(end - 1), starts[cells]) + 1;
            }
            cellStarts = starts;
            size = cells;
        }

        @Override
        public String get(int column) {
            return TableCells.clean(
                    text.substring(cellStarts[Objects.checkIndex(column, size)], cellStarts[column + 1] - 1));
        }

        @Override
        public int size() {
            return size;
        }
    }

    /** Takes the rows in order. */
    public static final class Builder {
        private final List<Block> blocks = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private final int[] rowStarts = new int[BLOCK_ROWS + 1];
        private int size;

        public void add(List<String> row) {
            row.forEach(cell -> text.append(cell.replace(END, ' ')).append(END));
            endRow();
        }

        /** Adds a row that has this letter between its cells, and in none of them. */
        void addJoined(String row, char separator) {
            text.append(row).append(separator);
            endRow();
        }

        public int size() {
            return size;
        }

        public List<List<String>> build() {
            endBlock();
            return new PackedRows(List.copyOf(blocks), size);
        }

        private void endRow() {
            rowStarts[size % BLOCK_ROWS + 1] = text.length();
            if (++size % BLOCK_ROWS == 0) {
                endBlock();
            }
        }

        private void endBlock() {
            blocks.add(new Block(text.toString(), rowStarts.clone()));
            text.setLength(0);
        }
    }

    private final List<Block> blocks;
    private final int size;

    /** The row last asked for. A row never changes, so threads may share it with no lock. */
    private @Nullable Row latest;

    private PackedRows(List<Block> blocks, int size) {
        this.blocks = blocks;
        this.size = size;
    }

    @Override
    public List<String> get(int index) {
        Row row = latest;
        if (row == null || row.index != index) {
            row = new Row(blocks.get(Objects.checkIndex(index, size) / BLOCK_ROWS), index);
            latest = row;
        }
        return row;
    }

    @Override
    public int size() {
        return size;
    }
}
