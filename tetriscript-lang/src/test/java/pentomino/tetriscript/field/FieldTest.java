package pentomino.tetriscript.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    /** Narrow fields clear rows all the time, also beside wells and under roofs. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 9})
    void randomDropsLandAsOnAPlainGrid(int width) {
        Random random = new Random(width);
        int cleared = 0;
        for (int game = 0; game < 300; game++) {
            Field field = new Field(new FieldSize(width, 0));
            List<char[]> grid = new ArrayList<>();
            for (int drop = 0; drop < 60; drop++) {
                Piece piece = Piece.of(Colour.ALL.get(random.nextInt(7)), random.nextInt(Piece.ROTATIONS));
                int left = lowestOfAFew(grid, piece, width, random);
                field.drop(piece, left);
                place(grid, piece, left, width);
                for (; field.fullRow() != null; cleared++) {
                    field.clearRow();
                }
                grid.removeIf(row -> new String(row).indexOf('.') < 0);
                assertThat(field.rows(0, field.height()))
                        .isEqualTo(grid.stream().map(String::new).toList());
            }
        }
        assertThat(cleared).isGreaterThan(200);
    }

    /** This would take hours if a drop or a clear cost time in line with the height. */
    @Test
    void rowsClearAtTheBottomOfADeepWell() {
        Field field = new Field(new FieldSize(3, 0));
        int squares = 1_000_000;
        for (int i = 0; i < squares; i++) {
            field.drop(Piece.of(Colour.YELLOW, 0), 0);
        }
        while (field.height() > 4) {
            field.drop(Piece.of(Colour.CYAN, 0), 2);
            while (field.fullRow() != null) {
                field.clearRow();
            }
        }
        assertThat(field.rows(0, squares)).containsExactly("YY.", "YY.", "YY.", "YY.");
    }

    private static int lowestOfAFew(List<char[]> grid, Piece piece, int width, Random random) {
        return random.ints(3, 0, width - piece.width() + 1)
                .boxed()
                .min(Comparator.comparingInt(left -> restingRow(grid, piece, left)))
                .orElseThrow();
    }

    private static int restingRow(List<char[]> grid, Piece piece, int left) {
        int foot = grid.size();
        while (foot > 0 && fits(grid, piece, left, foot - 1)) {
            foot--;
        }
        return foot;
    }

    private static boolean fits(List<char[]> grid, Piece piece, int left, int foot) {
        for (int x = 0; x < piece.width(); x++) {
            for (int y = foot + piece.lowest(x); y <= foot + piece.highest(x) && y < grid.size(); y++) {
                if (grid.get(y)[left + x] != '.') {
                    return false;
                }
            }
        }
        return true;
    }

    private static void place(List<char[]> grid, Piece piece, int left, int width) {
        int foot = restingRow(grid, piece, left);
        while (grid.size() < foot + piece.height()) {
            grid.add(".".repeat(width).toCharArray());
        }
        for (int x = 0; x < piece.width(); x++) {
            for (int y = piece.lowest(x); y <= piece.highest(x); y++) {
                grid.get(foot + y)[left + x] = piece.colour().letter();
            }
        }
    }
}
