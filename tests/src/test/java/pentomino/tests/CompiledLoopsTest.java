package pentomino.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.Ending;

/** Fully compiled loops keep their counts and variables in registers. However one is left, the machine must be as if they had not. */
class CompiledLoopsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "FOR i,0,30000\nARR.SET a[i],i\nNEXT",
                "FOR i,29999,5,-7\nADD s,s,i\nMUL i,i,2\nNEXT",
                "FOR i,round,30000,round\nINC s\nNEXT",
                "FOR i,2147480000,2147483647,1000\nINC s\nNEXT",
                "FOR i,0,20000\nNEXT",
                "FOR i,29999,-1,-3\nARR.SET a[i],round\nNEXT\nADD s,s,i",
                "MUL n,round,500\nFOR i,round,n,2\nARR.SET a[i],s\nNEXT",
                "MUL n,round,500\nFOR i,0,n\nARR.SET a[i],s\nINC s\nNEXT",
                "FOR i,0,20000\nADD s,s,a[i]\nNEXT\nIF.EQ round,60\nARR.SET a[777],\"5 cats\"\nARR.ERASE a,0\nENDIF"
            })
    void ptmlLoopsEndAsInterpretedOnesDo(String loop) {
        assertEndsAlike(
                "ptml",
                "ARR.NEW a,30000\nVAR s,0\nFOR round,1,90\n" + loop + "\nCYCLES c\nADD s,s,c\nNEXT\nEXIT\n",
                700);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INC {S,I\nINC {S,5000",
                "STO {S,I*KK",
                "IF I=1\nSTO {V,1\nSTO {V,.999V+.01\nINC {S,V",
                "STO {S,(I+I)/(2+(K=60))",
                "EVAL I->L1(I+K\nSTO {S,L1(I",
                "STO {J,3\n:J\nINC S\nDJNZ {J,J",
                "IF K=60\nSTO {T,.5\nSTO {T,I\nINC {S,T>9",
                "IF remainder(I,3\nSTO {S,remainder(S+I,99"
            })
    void tugaLoopsEndAsInterpretedOnesDo(String body) {
        for (String start : List.of("", "ONERROR 1\n")) {
            assertEndsAlike(
                    "tuga",
                    start + "EVAL 5060->dim(L1\n:K\nSTO {I,1\n:I\n" + body
                            + "\nINC I\nJNZ {I<5000,I\nINC {R,Ans\nSTO {T,K/7\nINC K\nJNZ {K<90,K\n",
                    1_000_003);
        }
    }

    private static void assertEndsAlike(String language, String program, int frames) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Map<String, String> eager = Map.of(
                "engine.BackgroundCompilation", "false",
                "engine.CompilationFailureAction", "Throw",
                "engine.OSRCompilationThreshold", "4000",
                "engine.TraceCompilation", "true");
        try (Context interpreted =
                        context(language).option("engine.Compilation", "false").build();
                Context compiled =
                        context(language).options(eager).logHandler(log).build()) {
            PentoConsole.of(interpreted).onFrame(_ -> {}); // so that it counts command by command
            assertThat(Ending.of(compiled, language, program, frames))
                    .as(program)
                    .isEqualTo(Ending.of(interpreted, language, program, frames));
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .as(program)
                .contains("Tier 2")
                .doesNotContain("opt fail");
    }

    private static Context.Builder context(String language) {
        return Context.newBuilder(language).allowExperimentalOptions(true).err(OutputStream.nullOutputStream());
    }
}
