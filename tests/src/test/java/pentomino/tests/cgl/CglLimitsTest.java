package pentomino.tests.cgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.embed.PentoConsole;

/** Just inside each limit a program runs, on an ordinary thread's stack; beyond it there is a positioned error. */
class CglLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '$n = ['        | (  | 1  | )  | ]  | 990
            '$n = ['        | -- | 1  | '' | ]  | 490
            '$n = ['        | '' | 1  | *1 | ]  | 990
            ''  | 'if [1] {\n' | '$n = [1]' | '\n}' | '' | 490
            """)
    void nestingRunsUpToItsLimit(String before, String open, String middle, String close, String after, int allowed) {
        IntFunction<String> program =
                depth -> "~a\n~a {\n" + before + open.repeat(depth) + middle + close.repeat(depth) + after + "\n}\n";
        try (Context context = Context.create("cgl")) {
            PentoConsole.of(context).allowFrames(1);
            assertThat(context.eval("cgl", program.apply(allowed))
                            .getMember("variables")
                            .getMember("n")
                            .asInt())
                    .isEqualTo(1);
            assertThatThrownBy(() -> context.eval("cgl", program.apply(200_000)))
                    .hasMessageContaining("nested too deeply");
        }
    }

    @Test
    void longLiteralsAreExactAndTooLongOnesAreRefused() {
        try (Context context = Context.create("cgl")) {
            PentoConsole.of(context).allowFrames(1);
            Value program = context.eval("cgl", "~a\n~a {\n$n = [" + "9".repeat(50_001) + " + 1]\n}");
            assertThat(program.getMember("variables").getMember("n").asBigInteger())
                    .isEqualTo(BigInteger.TEN.pow(50_001));
            assertThatThrownBy(() -> context.eval("cgl", "~a\n~a {\n$n = [" + "9".repeat(2_000_000) + "]\n}"))
                    .hasMessageContaining("too large");
            assertThatThrownBy(() -> context.eval("cgl", "\n".repeat(17 << 20))).hasMessageContaining("too long");
        }
    }
}
