package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** How often a loop turns, from its first runs in the interpreter. Unlike Truffle's profiles, it never deoptimises. */
final class IterationProfile {
    private static final int MOST_RUNS = 1 << 12;
    private static final int MOST_TURNS_PER_RUN = 1 << 16;

    @CompilationFinal
    private int runs;

    @CompilationFinal
    private int turns;

    boolean isLearning() {
        return CompilerDirectives.inInterpreter() && runs < MOST_RUNS;
    }

    void addRun(int turnsOfRun) {
        runs++;
        turns += Math.min(turnsOfRun, MOST_TURNS_PER_RUN);
    }

    int runs() {
        return runs;
    }

    boolean averagesMoreThan(int turnsPerRun) {
        return turns > turnsPerRun * runs;
    }

    /** Tells the compiler how likely the loop's test is to hold. */
    boolean turnsAgain(boolean test) {
        return CompilerDirectives.inInterpreter() ? test : inject(turns, runs, test);
    }

    /** The same for a loop that tests once. */
    boolean enters(boolean test) {
        int entered = turns;
        return CompilerDirectives.inInterpreter() ? test : inject(entered, runs > entered ? runs - entered : 0, test);
    }

    private static boolean inject(int yes, int no, boolean test) {
        return CompilerDirectives.injectBranchProbability((yes + 1.0) / (yes + no + 2.0), test);
    }
}
