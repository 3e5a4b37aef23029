package pentomino.tests.launcher;

/** Small CGL programs for tests of the launcher. */
final class Games {
    static final int BLACK = 0x212121;
    static final int WHITE = 0x757575;

    /** Counts its ticks, moves a dot along the top row with the right arrow, and another at random along the next. */
    static final String DOT = """
            // A dot to push about.
            ~go
            #dot {
            #
            }
            ~go {
              @B {
                $x = [$x + 1]
                $lastPress = [$ticks]
              }
              $ticks = [$ticks + 1]
              $random = r[0][29]
              clear
              display #dot @ ([$x], [0])
              display #dot @ ([$random], [1])
            }
            """;

    /** Hangs in its fourth tick. */
    static final String HANGS = "~a\n~a {\n  $n = [$n + 1]\n  while [$n = 4] {\n  }\n}\n";

    /** Fails in its fourth tick. */
    static final String FAILS = "~a\n~a {\n  $n = [$n + 1]\n  $q = [1 / (4 - $n)]\n}\n";

    private Games() {}

    /** A dot that stays at a column of the top row. */
    static String still(int column) {
        return "// A dot at " + column + ".\n~a\n#dot {\n#\n}\n~a {\n  display #dot @ ([" + column + "], [0])\n}\n";
    }

    /** Where the handheld's window shows a column of the screen. */
    static int windowX(int column) {
        return 66 + 14 * column + 7;
    }

    static int windowY(int row) {
        return 55 + 14 * row + 7;
    }
}
