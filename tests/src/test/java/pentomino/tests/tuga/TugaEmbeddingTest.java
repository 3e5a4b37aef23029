package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pentomino.console.Canvas;
import pentomino.embed.PentoConsole;

/** Tuga as hosts, other languages and the REPL see it. */
class TugaEmbeddingTest {
    private final Context context =
            Context.newBuilder("tuga").allowAllAccess(true).build();
    private final PentoConsole console = PentoConsole.of(context);

    @AfterEach
    void close() {
        context.close();
    }

    @Test
    void variablesOfEveryTypeAreReadAndWritten() {
        Value program = load("EVAL L1*theta->|LOUT:Str1+\"!->Str2:2+i->Z");
        Value variables = program.getMember("variables");
        variables.putMember("theta", 1.5);
        variables.putMember("L1", List.of(2, 3));
        variables.putMember("Str1", "hi");
        program.invokeMember("run");
        variables.getMember("OUT").setArrayElement(2, 7);
        assertThat(variables.getMember("ʟOUT").as(double[].class)).containsExactly(3, 4.5, 7);
        assertThat(variables.getMember("Str2").asString()).isEqualTo("hi!");
        assertThat(variables.getMember("Z").getMember("im").asInt()).isEqualTo(1);
        assertThatThrownBy(() -> variables.putMember("A", "text")).hasMessageContaining("not a string");
    }

    @Test
    void aCalledSubroutineLeavesNoAddressBehind() {
        Value program = load("STOP\n:7\nINC A\nRET\n:QUIT\nGOSUB 7\nSTOP");
        program.invokeMember("call", 7);
        program.invokeMember("call", "QUIT");
        assertThat(program.getMember("variables").getMember("A").asInt()).isEqualTo(2);
        assertThat(console.state().orElseThrow().get("stacks")).asString().contains("-1=[]");
        assertThatThrownBy(() -> program.invokeMember("call", "QUIP")).hasMessageContaining("did you mean QUIT");
    }

    @Test
    void aFrameListenerMayCallIntoTheRunningProgram() {
        Value program = load(":A\nINC A\nGOTO A\n:TICK\nINC T\nRET");
        console.allowFrames(5);
        console.onFrame(_ -> program.invokeMember("call", "TICK"));
        program.invokeMember("run");
        assertThat(console.state().orElseThrow().get("variables")).asString().contains("A=5,", "T=5,");
    }

    @Test
    void callsTakeAndGiveEveryTypeAndSeeTheTrueFrame() {
        context.getPolyglotBindings().putMember("same", (ProxyExecutable) values -> values[0]);
        context.getPolyglotBindings().putMember("frame", (ProxyExecutable) _ -> console.frame());
        context.getPolyglotBindings().putMember("nothing", (ProxyExecutable) _ -> null);
        Value program = load("");
        assertThat(enter(program, "EVAL call(\"same\",{1.5,2i")).isEqualTo("{1.5,2𝑖}");
        assertThat(enter(program, "EVAL call(\"same\",\"A\")+\"B")).isEqualTo("AB");
        assertThat(enter(program, "STO {N,1000\n:A\nDJNZ {N,A\nEVAL call(\"frame"))
                .isEqualTo("502");
        assertThatThrownBy(() -> enter(program, "EVAL call(\"nothing")).hasMessageContaining("nothing gave nothing");
    }

    @Test
    void typedLinesWorkOnTheMachineAsItStands() {
        Value program = load("");
        assertThat(enter(program, "forward 30")).isEmpty();
        assertThatThrownBy(() -> enter(program, "FORWRD 1")).hasMessageContaining("did you mean FORWARD?");
        assertThat(enter(program, "PUSHVEC\nPEER 1")).isEqualTo("90");
        assertThat(console.picture().orElseThrow().get(160, 100)).isEqualTo(0xffffff);
        assertThat(program.getMember("vocabulary").as(String[].class)).contains("PALSHIFT", "randInt(");
    }

    @Test
    void aStackTraceNamesTheSubroutines() {
        PolyglotException error = catchThrowableOfType(
                PolyglotException.class,
                () -> context.eval("tuga", "GOSUB OUTER\n:OUTER\nGOSUB 2\n:2\nINC A\nINC {A,1/0"));
        List<String> frames = new ArrayList<>();
        for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
            if (frame.isGuestFrame()) {
                frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
            }
        }
        assertThat(frames).containsExactly("2:6", "OUTER:3", "main:1");
    }

    @Test
    void theHeaderHoldsAnIcon() {
        load("0TUGA\n:" + "2".repeat(255) + "A").invokeMember("run");
        Canvas icon =
                Canvas.of(console.internals().device().orElseThrow().icon().orElseThrow());
        assertThat(List.of(icon.get(0, 0), icon.get(15, 15))).containsExactly(0xff0000, 0xffff00);
    }

    @Test
    void aSecondRunStartsAfresh() {
        Value program = load("INC A\nEVAL rand->B:A->|LX(1\nPUSH 1\nFORWARD 9\nTEXT A");
        program.invokeMember("run");
        Map<String, Object> first = new HashMap<>(console.state().orElseThrow());
        program.invokeMember("run");
        first.put("frames", 6L);
        assertThat(console.state().orElseThrow()).isEqualTo(first);
    }

    private Value load(String text) {
        return context.eval(Source.newBuilder("tuga", text, "test.tuga")
                .mimeType("application/x-tuga+module")
                .buildLiteral());
    }

    private static String enter(Value program, String lines) {
        return program.invokeMember("enter", lines).asString();
    }
}
