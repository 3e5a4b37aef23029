package pentomino.tetromino.linker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Piece;

/** A built-in structure: {@code ilN} and {@code irN} carry a signal up, {@code sN} to the left and {@code zN} to the right. */
public record Wire(List<Drop> drops, DropBounds reach) {
    private static final Pattern NAME = Pattern.compile("(il|ir|s|z)([1-9][0-9]{0,3})");
    public static final int SHORTEST = 3;
    private static final int LONGEST = 2001;
    private static final List<Drop> LEFT_BASES =
            List.of(new Drop(Piece.JL, 1), new Drop(Piece.O, 1), new Drop(Piece.LR, 0));
    private static final List<Drop> RIGHT_BASES =
            List.of(new Drop(Piece.LR, -1), new Drop(Piece.O, 0), new Drop(Piece.JL, 0));

    private Wire(List<Drop> drops) {

        DropBounds all = DropBounds.NONE;
        for (Drop drop : drops) {
            all = all.union(DropBounds.of(drop));
        }
        this(drops, all);
    }

    static Optional<Wire> named(String name) {
        Matcher parts = NAME.matcher(name);
        int length = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (length < SHORTEST || length > LONGEST) {
            return Optional.empty();
        }
        String kind = parts.group(1);
        if (kind.startsWith("i")) {
            return Optional.of(new Wire(post(length, kind.equals("ir"))));
        }
        if (length % 2 == 0) {
            return Optional.empty();
        }
        return Optional.of(kind.equals("s") ? level(Piece.SH, -1, length) : level(Piece.ZH, 1, length));
    }

    /** The drops of {@code irN}, whose foot is on its left, or of {@code ilN}, for any height. */
    public static List<Drop> post(int height, boolean footOnLeft) {
        List<Drop> drops = new ArrayList<>();
        if (height % 4 != 0) {
            drops.add((footOnLeft ? RIGHT_BASES : LEFT_BASES).get(height % 4 - 1));
        }
        drops.addAll(Collections.nCopies(height / 4, new Drop(Piece.IV, 0)));
        return drops;
    }

    /** What to add to an error about an unknown name, if it was probably meant to be a wire. */
    static String note(String name) {
        return name.matches("(?i)(il|ir|s|z)[0-9]+")
                ? "\nnote: the wires ilN, irN, sN and zN are in lower case, with N from " + SHORTEST + " to " + LONGEST
                        + ", and odd for s and z"
                : "";
    }

    private static Wire level(Piece piece, int direction, int width) {
        List<Drop> drops = new ArrayList<>();
        for (int distance = 1; distance < width; distance += 2) {
            drops.add(new Drop(piece, direction * distance));
        }
        return new Wire(drops);
    }
}
