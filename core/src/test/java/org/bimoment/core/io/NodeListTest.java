package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeListTest {
    private static final DisplayUnits SI = new DisplayUnits(UnitSystem.N_MM, Locale.US);
    private static final Shape.Walls ANGLE = new Shape.Walls(
            List.of(new Point(0.0625, 0), Point.ORIGIN, new Point(0, 0.08)),
            List.of(new Wall(0, 1, 0.002), new Wall(1, 2, 0.003)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "62.5\t0\t2\n0\t0\t3\n0\t80\t\n",
                "62.5,0,\r\n0,0,2\r\n0,80,3",
                "\"62.5\",\"0\",\"2\"\n\"0\",\"0\",\"3\"\n\"0\",\"80\",\"\"",
                "62,5;0;2\n0;0;3\n0;80;3\n\n",
                "  62.5   0  2\n0 0 3\n0 80",
                "y z t\n62.5 0 2\n0 0 3\n0 80",
                "\ufeffLintel angle\n\nNode\tT [mm]\tZ (cm)\tY (cm)\tnote\n1\t2\t0\t6.25\ttoe\n2\t3\t0\t0\n3\t\t8\t0",
                "x\ty\tt\nm\tm\tmm\n0.0625\t0\t2\n0\t0\t3\n0\t0.08",
                "\t62.5\t0\t2\n\t0\t0\t2\n\t0\t0\t3\n\t0\t8 cm"
            })
    void aListAsPeopleCopyIt(String text) {
        assertThat(NodeList.parse(text, SI, 0.009)).isEqualTo(ANGLE);
    }

    @Test
    void aBlankRowStartsAChainAndARepeatedPointIsOneNode() {
        Shape.Walls walls = NodeList.parse("0,0\n10,0\n10,10\n0,0\n\n10,0\n20,0", SI, 0.001);
        assertThat(walls.walls())
                .containsExactly(
                        new Wall(0, 1, 0.001), new Wall(1, 2, 0.001), new Wall(2, 0, 0.001), new Wall(1, 3, 0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hello|No nodes",
                "0,0/5,abc|Row 2, column 2",
                "0,abc/5,1/6,6|Row 1, column 2",
                "0,0/5,/6,6|Row 2 has no z",
                "1,0,0/2,5,0/3,5,5|not clear which columns",
                "a,b/0,0/1,1|Name them y and z",
                "4,4|no wall",
                "0,0//1,1/2,2|Row 1 stands alone",
                "y [kN],z/0,0/1,1|wrong unit"
            })
    void whatIsUnclearIsRefused(String text, String words) {
        assertThatThrownBy(() -> NodeList.parse(text.replace('/', '\n'), SI, 0.001))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
