package pentomino.tetromino.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.cli.HostEntry;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.runtime.field.Pile;
import pentomino.tetromino.runtime.table.LutFile;
import pentomino.tetromino.runtime.table.Table;

/** Each fast method gives exactly what dropping a piece one step at a time gives. */
class TetrominoSimulationTest {
    private static final int STRUCTURES = Integer.getInteger("structures", 60);

    @Test
    void thePileHasTheSameCells() {
        Random random = new Random(1);
        for (int i = 0; i < 20 * STRUCTURES; i++) {
            String text = RandomStructures.terminals(random, 5) + RandomStructures.drops(random, 40);
            Structure structure = link(text);
            String bits = bits(random.nextInt(32), 5);
            NaivePile expected = new NaivePile(structure, bits);
            Pile pile = Pile.of(structure, bits, () -> {});
            Set<NaivePile.Point> cells = new HashSet<>();
            pile.grid().visit(pile.grid().bounds().orElseThrow(), (x, y, slot) -> cells.add(new NaivePile.Point(x, y)));
            assertThat(cells).as(text).isEqualTo(expected.cells());
            assertThat(pile.grid().cells()).as(text).isEqualTo(cells.size());
            assertThat(pile.read(structure.outputs())).as(text).isEqualTo(expected.outputs());
        }
    }

    @Test
    void diagramsAndLanesGiveTheSameTable() {
        Random random = new Random(2);
        for (int i = 0; i < STRUCTURES; i++) {
            int inputs = 1 + i % 9;
            String text = RandomStructures.terminals(random, inputs) + RandomStructures.drops(random, 25) + probes();
            Structure structure = link(text);
            Table diagrams = new Table(structure, Table.MOST_DIAGRAM_NODES, () -> {});
            Table lanes = new Table(structure, 0, () -> {});
            assertThat(List.of(diagrams.usesLanes(), lanes.usesLanes())).containsExactly(false, true);
            for (int row = 0; row < 1 << inputs; row++) {
                String bits = bits(row, inputs);
                String expected = bits + " " + new NaivePile(structure, bits).outputs();
                assertThat(row(diagrams, row)).as("by diagrams:%n%s", text).isEqualTo(expected);
                assertThat(row(lanes, row)).as("by lanes:%n%s", text).isEqualTo(expected);
            }
        }
    }

    @Test
    void diagramsThatOutgrowTheirLimitMidwayGiveWayToLanes() {
        Random random = new Random(3);
        Structure structure =
                link(RandomStructures.terminals(random, 14) + RandomStructures.drops(random, 120) + probes());
        Table large = new Table(structure, Table.MOST_DIAGRAM_NODES, () -> {});
        Table capped = new Table(structure, 300, () -> {});
        assertThat(List.of(large.usesLanes(), capped.usesLanes())).containsExactly(false, true);
        for (int row = 0; row < 1 << 14; row += 97) {
            assertThat(row(large, row))
                    .isEqualTo(row(capped, row))
                    .endsWith(new NaivePile(structure, bits(row, 14)).outputs());
        }
    }

    /** The pairs of inputs that stop a piece are far apart in order, which takes thousands of nodes. */
    @Test
    void largeDiagramsStayExact() {
        StringBuilder text = new StringBuilder("out any 200 -1\n");
        for (int i = 0; i < 10; i++) {
            int row = 4 * i + 4;
            text.append("in a " + i + " " + row + " in b " + (50 + i) + " " + row + " ih -9 " + (row + 1) + " 200\n");
        }
        Structure structure = link(text.toString());
        Table table = new Table(structure, Table.MOST_DIAGRAM_NODES, () -> {});
        assertThat(new Table(structure, 10_000, () -> {}).usesLanes()).isTrue();
        assertThat(table.usesLanes()).isFalse();
        for (int row = 0; row < 1 << 20; row += 37) {
            assertThat(row(table, row)).endsWith(((row >> 10 | row) & 0x3ff) == 0x3ff ? " 0" : " 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "16, 2"})
    void aLutFileHoldsEachRowWithUnassignedOutputsAsZero(int inputs, byte type) {
        Random random = new Random(inputs);
        Structure structure = link(RandomStructures.terminals(random, inputs) + RandomStructures.drops(random, 20));
        byte[] file = LutFile.of(structure, () -> {});
        assertThat(file).hasSize(1 + (type << inputs)).startsWith(type);
        for (int i = 0; i < 300; i++) {
            int row = random.nextInt(1 << inputs);
            String outputs = new NaivePile(structure, bits(row, inputs)).outputs();
            assertThat(new BigInteger(1, file, 1 + row * type, type))
                    .isEqualTo(Integer.parseInt(outputs.replace('?', '0'), 2));
        }
    }

    /** The outputs copy the inputs, but the highest of the flag's byte copies the top bit of B, which the file masks out. */
    @ParameterizedTest
    @CsvSource({"0, 3", "16, 4"})
    void aTableOfThreeBytesHasAFlagAtOneEnd(int flag, byte type) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 24; i++) {
            boolean unused = i >= flag && i < flag + 7;
            text.append("in i " + i + (i == 8 ? " 0 30 0" : " 0"));
            text.append(" out o " + i + (unused ? " 9" : " 0") + (i == flag ? " 30 0\n" : "\n"));
        }
        Structure structure = link(text.toString());
        byte[] file = LutFile.of(structure, () -> {});
        Table table = new Table(structure, Table.MOST_DIAGRAM_NODES, () -> {});
        assertThat(file).hasSize(393_217).startsWith(type);
        for (int row = 0; row < 1 << 17; row += 251) {
            int inputs = type == 3 ? row : (row >> 1 << 8) | (row & 1);
            assertThat(new BigInteger(1, file, 1 + 3 * row, 3)).isEqualTo(inputs);
            assertThat(row(table, row)).startsWith(bits(inputs, 24) + " ");
        }
    }

    /** Outputs all over the crowded part of the field, so that a misplaced piece shows in the table. */
    private static String probes() {
        StringBuilder text = new StringBuilder();
        for (int x = -11; x <= 10; x++) {
            for (int y = 0; y < 20; y += 2) {
                text.append("out p " + x + " " + y + "\n");
            }
        }
        return text.toString();
    }

    private static String row(Table table, int row) {
        StringBuilder text = new StringBuilder();
        table.appendRow(row, text);
        return text.toString();
    }

    private static String bits(int value, int width) {
        return Integer.toBinaryString(1 << width | value).substring(1);
    }

    private static Structure link(String text) {
        Source source = Source.newBuilder("tetromino", text, "random.t").build();
        return new Linker(new StructureFinder(new HostEntry(Path.of("no-such-folder"), ""), List.of(), () -> {}))
                .link(Parser.parse(source), false);
    }
}
