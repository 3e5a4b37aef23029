package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PtmlEmbeddingTest {
    private final Embedded ptml = new Embedded();

    @AfterEach
    void close() {
        ptml.close();
    }

    @Test
    void plainIntegersAreNumbersAndOtherValuesText() {
        Value variables = ptml.run("VAR n,\"12\"\nVAR padded,\"012\"\nVAR word,\"né\"\nARR.NEW n,1\nARR.PUSH n,5");
        assertThat(variables.getMemberKeys()).containsExactly("n", "padded", "word", "n[]");
        assertThat(variables.getMember("n").asInt()).isEqualTo(12);
        assertThat(variables.getMember("padded").asString()).isEqualTo("012");
        assertThat(variables.getMember("word").asString()).isEqualTo("né");
        assertThat(variables.getMember("n[]").as(Object[].class)).containsExactly("", 5);
    }

    @Test
    void aSubroutineSeesWhatWasWrittenAndLeavesTheCallStackAsItWas() {
        Value program = ptml.load("RET\nsum:\nVAR total,0\nARR.FOR items,item\nADD total,total,item\nNEXT\nRET");
        Value variables = program.getMember("variables");
        variables.putMember("items", ProxyArray.fromArray(1, "2", true));
        variables.putMember("unknown", "kept");
        variables.getMember("items").setArrayElement(3, 10);
        program.invokeMember("call", "sum");
        assertThat(variables.getMember("total").asInt()).isEqualTo(14);
        assertThat(variables.getMember("unknown").asString()).isEqualTo("kept");
        assertThat(ptml.state()).containsEntry("cycles", 11);
        assertThatThrownBy(() -> program.invokeMember("call", "sun")).hasMessageContaining("did you mean sum?");
        assertThatThrownBy(() -> variables.putMember("total", 1.5)).hasMessageContaining("32-bit integer");
        assertThatThrownBy(() -> program.invokeMember("run")).hasMessageContaining("Call stack is empty");
    }

    @Test
    void aCalleeMayCallBackAndSeesTheFramesSoFar() {
        Value program =
                ptml.load("FOR i,0,35000\nNEXT\nPOLY.CALL frame,\"back\"\nCYCLES used\nEXIT\nbump:\nINC n\nRET");
        ptml.context().getPolyglotBindings().putMember("back", (ProxyExecutable) _ -> {
            program.invokeMember("call", "bump");
            return ptml.console().frame();
        });
        program.invokeMember("run");
        assertThat(ptml.state())
                .containsEntry("variables", Map.of("i", "34999", "n", "1", "frame", "3", "used", "35005"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1e10})
    void aResultThatDoesNotFitIsAnErrorAtTheCall(double result) {
        ptml.context().getPolyglotBindings().putMember("f", (ProxyExecutable) _ -> result);
        PolyglotException error =
                catchThrowableOfType(PolyglotException.class, () -> ptml.run("NOP\nPOLY.CALL v,\"f\""));
        assertThat(error).hasMessageStartingWith("the result of f must be");
        assertThat(error.getSourceLocation().getStartLine()).isEqualTo(2);
    }

    @Test
    void aStackTraceNamesTheSubroutines() {
        PolyglotException error = catchThrowableOfType(
                PolyglotException.class, () -> ptml.run("CALL outer\nouter:\nCALL inner\ninner:\nDIV v,1,0"));
        List<String> frames = new ArrayList<>();
        for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
            if (frame.isGuestFrame()) {
                frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
            }
        }
        assertThat(frames).containsExactly("inner:5", "outer:3", "main:1");
    }

    @Test
    void checkListsWhatWouldFailWhenRun() {
        Value warnings = ptml.load("""
                        start:
                        PRNT "a"
                        LOCATE 1
                        GOTO strat
                        ADD 1,2,3
                        ENDIF
                        NEXT
                        IF.EQ 1,1
                        FOR i,0,2
                        """).invokeMember("check");
        assertThat(Arrays.stream(warnings.as(String[].class))
                        .map(text -> text.lines().findFirst().orElseThrow()))
                .containsExactly(
                        "test.ptm:2:1: warning: Invalid command: PRNT; did you mean PRINT?",
                        "test.ptm:3:1: warning: Invalid argument count: write LOCATE x,y",
                        "test.ptm:4:6: warning: Label not found: strat; did you mean start?",
                        "test.ptm:5:5: warning: Identifier expected as argument 1 of ADD var,x,y",
                        "test.ptm:6:1: warning: ENDIF without IF",
                        "test.ptm:7:1: warning: NEXT without FOR",
                        "test.ptm:8:1: warning: ENDIF not found",
                        "test.ptm:9:1: warning: NEXT not found");
    }

    @Test
    void aBreakCommandStopsAnAttachedDebuggerWhichSeesTheCursor() {
        List<String> stops = new ArrayList<>();
        try (DebuggerSession _ = Debugger.find(ptml.context().getEngine())
                .startSession(event -> stops.add(event.getSourceSection().getStartLine() + ": "
                        + event.getTopStackFrame()
                                .getScope()
                                .getDeclaredValue("machine")
                                .getProperty("cursor")
                                .getProperty("x")
                                .toDisplayString()))) {
            ptml.run("LOCATE 4,2\nDBG.BRK 1,2,3\nNOP");
        }
        assertThat(stops).containsExactly("2: 4");
    }

    @Test
    void typedLinesBuildOnOneAnotherAndShowAtOnce() {
        Value machine = ptml.load("");
        Function<String, String> enter =
                lines -> machine.invokeMember("enter", lines).asString();
        assertThat(enter.apply("VAR n,3")).isEqualTo("n = 3");
        assertThat(enter.apply("twice:\nMUL n,n,2\nRET")).isEqualTo("defined twice");
        assertThat(enter.apply("FOR i,0,2\nCALL twice\nNEXT")).isEqualTo("i = 1\nn = 12");
        assertThatThrownBy(() -> enter.apply("WCOL 1\nDIV n,n,0")).hasMessage("Division by zero");
        assertThat(ptml.pixels()).containsOnly(0xffffff);
        assertThat(enter.apply("DATA \"07\"\nREAD s\nCALL twice")).isEqualTo("n = 24\ns = \"07\"");
        assertThat(machine.getMember("vocabulary").as(String[].class)).contains("PRINT", "twice", "n");
        assertThat(enter.apply("RESET")).isEmpty();
        assertThat(ptml.pixels()).containsOnly(0);
    }

    @Test
    void compiledCodeSeesTheMemoryAfterItHasGrown() {
        Value machine = ptml.load("EXIT\ncount:\nFOR i,0,30000000\nINC n\nNEXT\nRET");
        machine.invokeMember("call", "count");
        machine.invokeMember("enter", "VAR fresh,1\nVAR n,5\nCALL count");
        assertThat(machine.getMember("variables").getMember("n").asInt()).isEqualTo(30_000_005);
    }
}
