package pentomino.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A program shaped like a game: many small routines that run in turn, level after level. Some branches are first taken at a
 * late level, and some searches leave their loop by a jump. Every form leaves a checksum in S, which JavaScript prints.
 */
final class WideProgram {
    private static final int LEVELS = 20;

    private final List<Routine> routines = new ArrayList<>();
    private final int turns;

    WideProgram(long seed, int routineCount, int turns) {
        Random random = new Random(seed);
        for (int k = 0; k < routineCount; k++) {
            routines.add(Routine.of(k, LEVELS, random));
        }
        this.turns = turns;
    }

    String ptml() {
        return "ARR.NEW m,64\nVAR x,1\nVAR S,0\nVAR lv,0\nlevel:\nVAR t," + turns + "\nturn:\n"
                + each(k -> "CALL r" + k + "\n")
                + "DIVR S,S,1000003\nDEC t\nIF.GT t,0\nGOTO turn\nENDIF\n"
                + "INC lv\nIF.LT lv," + LEVELS + "\nGOTO level\nENDIF\nEXIT\n"
                + each(k -> "r" + k + ":\n" + routines.get(k).ptml() + "RET\n");
    }

    String tuga() {
        return "EVAL 64->dim(L1\nSTO {X,1\nLABEL LEVEL\nSTO {T," + turns + "\nLABEL TURN\n"
                + each(k -> "GOSUB R" + k + "\n")
                + "EVAL remainder(S,1000003->S\nDJNZ {T,TURN\nINC V\nIF V<" + LEVELS + "\nGOTO LEVEL\nSTOP\n"
                + each(k -> "LABEL R" + k + "\n" + routines.get(k).tuga() + "RET\n");
    }

    /** Each routine is a state, which lasts one tick. */
    String cgl() {
        return "~s0\n" + each(k -> "~s" + k + " {\n" + routines.get(k).cgl() + "goto ~s" + (k + 1) + "\n}\n") + "~s"
                + routines.size() + " {\n$S = [$S % 1000003]\n$t = [$t + 1]\n$lv = [$t / " + turns + "]\ngoto ~s0\n}\n";
    }

    long cglTicks() {
        return (routines.size() + 1L) * turns * LEVELS;
    }

    /** The twin of the PTML and the Tuga. */
    String javaScript() {
        return javaScript(
                "const m = new Array(64).fill(0);\nlet x = 1, S = 0, lv = 0;\n",
                k -> routines.get(k).javaScript());
    }

    /** CGL has no arrays, so its twin is another. */
    String cglJavaScript() {
        return javaScript(
                "let x = 0, m = 0, S = 0, lv = 0;\n", k -> routines.get(k).cglJavaScript());
    }

    private String javaScript(String variables, IntFunction<String> body) {
        return variables + each(k -> "function r" + k + "() { " + body.apply(k) + " }\n")
                + "function turn() {\n" + each(k -> "r" + k + "();\n") + "S %= 1000003; }\n"
                + "for (lv = 0; lv < " + LEVELS + "; lv++) for (let t = 0; t < " + turns + "; t++) turn();\n"
                + "console.log(S);\n";
    }

    private String each(IntFunction<String> text) {
        return IntStream.range(0, routines.size()).mapToObj(text).collect(Collectors.joining());
    }
}
