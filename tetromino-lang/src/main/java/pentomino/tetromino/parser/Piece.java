package pentomino.tetromino.parser;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The 19 orientations. Blocks are given as x and y from the centre block, with y upward. */
public enum Piece {
    TD(0, "-1,0 0,0 1,0 0,-1"),
    TL(1, "0,1 -1,0 0,0 0,-1"),
    TU(2, "0,1 -1,0 0,0 1,0"),
    TR(3, "0,1 0,0 1,0 0,-1"),
    JD(0, "-1,0 0,0 1,0 1,-1"),
    JL(1, "0,1 0,0 -1,-1 0,-1"),
    JU(2, "-1,1 -1,0 0,0 1,0"),
    JR(3, "0,1 1,1 0,0 0,-1"),
    ZH(0, "-1,0 0,0 0,-1 1,-1"),
    ZV(1, "1,1 0,0 1,0 0,-1"),
    O(0, "-1,0 0,0 -1,-1 0,-1"),
    SH(0, "0,0 1,0 -1,-1 0,-1"),
    SV(1, "0,1 0,0 1,0 1,-1"),
    LD(0, "-1,0 0,0 1,0 -1,-1"),
    LL(1, "-1,1 0,1 0,0 0,-1"),
    LU(2, "1,1 -1,0 0,0 1,0"),
    LR(3, "0,1 0,0 0,-1 1,-1"),
    IH(0, "-2,0 -1,0 0,0 1,0"),
    IV(1, "0,2 0,1 0,0 0,-1");

    public static final int BLOCKS = 4;

    /** How far any block lies from its centre, at most. */
    public static final int RADIUS = 2;

    private static final Map<String, Piece> BY_WORD = byWord();

    private final String mnemonic = name().toLowerCase(Locale.ROOT);
    private final int turns;
    private final int left;
    private final int right;

    @SuppressWarnings("ImmutableEnumChecker") // never written after the constructor, and read for every drop
    private final int[] xs = new int[BLOCKS], ys = new int[BLOCKS], undersides = new int[BLOCKS];

    Piece(int turns, String blocks) {
        this.turns = turns;
        String[] numbers = blocks.replace(',', ' ').split(" ", -1);
        int leftmost = 0;
        int rightmost = 0;
        for (int block = 0; block < BLOCKS; block++) {
            xs[block] = Integer.parseInt(numbers[2 * block]);
            ys[block] = Integer.parseInt(numbers[2 * block + 1]);
            leftmost = Math.min(leftmost, xs[block]);
            rightmost = Math.max(rightmost, xs[block]);
        }
        left = leftmost;
        right = rightmost;
        Arrays.fill(undersides, RADIUS);
        for (int block = 0; block < BLOCKS; block++) {
            undersides[xs[block] - left] = Math.min(undersides[xs[block] - left], ys[block]);
        }
    }

    /** The piece that a word names, in any letter case; a bare type letter is the orientation in which it spawns. */
    public static @Nullable Piece named(String word) {
        return word.length() > 2 ? null : BY_WORD.get(word.toLowerCase(Locale.ROOT));
    }

    public String mnemonic() {
        return mnemonic;
    }

    /** One of {@code TJZOSLI}. */
    public char type() {
        return name().charAt(0);
    }

    /** Clockwise quarter turns from the orientation in which the type spawns. */
    public int turns() {
        return turns;
    }

    public int x(int block) {
        return xs[block];
    }

    public int y(int block) {
        return ys[block];
    }

    public int left() {
        return left;
    }

    public int right() {
        return right;
    }

    public int bottom() {
        return Arrays.stream(ys).min().orElseThrow();
    }

    /** The y of the lowest block at an x from {@link #left} to {@link #right}. */
    public int underside(int x) {
        return undersides[x - left];
    }

    public boolean covers(int x, int y) {
        for (int block = 0; block < BLOCKS; block++) {
            if (xs[block] == x && ys[block] == y) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, Piece> byWord() {
        Map<String, Piece> pieces = new HashMap<>();
        for (Piece piece : values()) {
            pieces.put(piece.mnemonic, piece);
            if (piece.turns == 0) {
                pieces.put(piece.mnemonic.substring(0, 1), piece);
            }
        }
        return pieces;
    }
}
