package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.ptml.PtmlChecker;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** What holds for any program or value, tried on seeded random ones. */
class PtmlPropertiesTest {
    private static final String SCENE = """
            WINDOW 12,9,2,1
            BUF.NEW b,20,11,2
            ARR.NEW a,3
            VAR v,1
            TILE.NEW 65,1,2
            TILE.STORE b
            PAL 2,&h203040
            """;
    private static final List<String> PAINTING = List.of(
            "LOCATE #,#",
            "PUT",
            "PUT.DR #",
            "RECT #,#,#,#",
            "CLR #,#,#,#",
            "MOVB #,#,#,#,#,#",
            "PRINT \"ab{F#}c\"",
            "PRINT.ADD \"xy\"",
            "PAL #,#0000",
            "CHR 65,3,#",
            "WCOL #",
            "BUF.SEL b",
            "BUF.SEL default",
            "BUF.SCRL 1,-1",
            "BUF.VIEW 1,#,9,#",
            "BUF.HIDE",
            "BUF.SHOW",
            "BUF.NEW b,9,9,2",
            "LAYER 1",
            "LAYER 0",
            "TRON",
            "TROFF",
            "CLS",
            "FILL",
            "TILE.NEW 65,#,#",
            "VSYNC");
    private static final List<String> EXTREMES = List.of(
            "0", "1", "-1", "7", "255", "256", "2147483647", "-2147483648", "\"\"", "\"{%a[v]}\\\"", "v", "a[v]");

    private final Random random = new Random(3);
    private final Embedded ptml = new Embedded();

    @AfterEach
    void close() {
        ptml.close();
    }

    @Test
    void commandsAfterTheLastDrawingNeverChangeThePicture() {
        for (int i = 0; i < 150; i++) {
            String drawn = SCENE + painting(true) + "VSYNC\n";
            int[] expected;
            try (Embedded other = new Embedded()) {
                other.run(drawn + "EXIT");
                expected = other.pixels();
            }
            try (Embedded other = new Embedded()) {
                String program = drawn + painting(false) + "EXIT";
                other.run(program);
                assertThat(Arrays.mismatch(other.pixels(), expected))
                        .as(program)
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void framesEndAlikeWhetherOrNotAnyoneWatches() {
        for (int i = 0; i < 20; i++) {
            String program = new RandomProgram(random).text();
            assertThat(stateAfter(program, false)).as(program).isEqualTo(stateAfter(program, true));
        }
    }

    @Test
    void anyArgumentsGiveAResultOrAPositionedError() {
        int failures = 0;
        for (Topic<Word> topic : new PtmlChecker().words().topics()) {
            for (Word command : topic.entries()) {
                for (int i = 0; i < 12 && !command.name().equals("DBG.MSG"); i++) {
                    String line = command.name() + " " + arguments(command);
                    failures += fails(SCENE + "LOCATE " + extreme() + "," + extreme() + "\n" + line + "\nend:") ? 1 : 0;
                }
            }
        }
        assertThat(failures).isPositive();
    }

    @Test
    void longPartsAreFoundAsJavaFindsThem() {
        Value program = ptml.load("STR.REPL replaced,text,part,\"-\"\nSTR.HAS has,text,part\nEXIT");
        Value variables = program.getMember("variables");
        for (int i = 0; i < 300; i++) {
            String text = mostlyA(300);
            String part = mostlyA(25 + random.nextInt(20));
            variables.putMember("text", text);
            variables.putMember("part", part);
            program.invokeMember("run");
            assertThat(variables.getMember("replaced").asString()).isEqualTo(text.replace(part, "-"));
            assertThat(variables.getMember("has").asInt()).isEqualTo(text.contains(part) ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", " ", "1", "12x", "0x", "0b1", "-"})
    void appendingInPlaceGivesWhatJoiningGives(String start) {
        Value variables = ptml.run("""
          VAR grown,"%1$s"
          VAR joined,grown
          FOR i,0,3000
            DIV digit,i,2990
            STR.CAT grown,grown,digit
            STR.CAT other,joined,digit
            VAR joined,other
            SUB difference,grown,joined
            IF.NEQ difference,0
              BRK
            ENDIF
          NEXT
          """.formatted(start));
        assertThat(variables.getMember("i").asInt()).isEqualTo(2999);
        assertThat(variables.getMember("grown").asString())
                .isEqualTo(variables.getMember("joined").asString());
    }

    @Test
    void anArrayKeepsEveryValueApartFromItsMarker() {
        Value variables = ptml.run("""
                VAR marker,&h80001D2B
                ARR.NEW a,2
                ARR.SET a[0],marker
                ARR.PUSH a,marker
                ARR.ERASE a,1
                VAR same,0
                ARR.FOR a,item
                  IF.EQ a[same],item
                    IF.EQ item,marker
                      INC same
                    ENDIF
                  ENDIF
                NEXT
                """);
        assertThat(variables.getMember("same").asInt()).isEqualTo(2);
        assertThat(variables.getMember("a").as(int[].class)).containsExactly(0x80001d2b, 0x80001d2b);
    }

    private boolean fails(String program) {
        ptml.console().allowFrames(3);
        try {
            ptml.run(program);
            return false;
        } catch (PolyglotException e) {
            assertThat(!e.isInternalError() && e.getSourceLocation() != null)
                    .as("%s in%n%s", e, program)
                    .isTrue();
            return true;
        }
    }

    private String arguments(Word command) {
        return Pattern.compile("[a-z0-9]+")
                .matcher(command.signatures()
                        .getFirst()
                        .substring(command.name().length())
                        .strip()
                        .replaceAll("[\\[\\].]", ""))
                .replaceAll(parameter -> Matcher.quoteReplacement(
                        switch (parameter.group()) {
                            case "var" -> "v";
                            case "array", "copy" -> "a";
                            case "name" -> "b";
                            case "label" -> "end";
                            case "element" -> "a[v]";
                            default -> extreme();
                        }));
    }

    private String extreme() {
        return EXTREMES.get(random.nextInt(EXTREMES.size()));
    }

    private static Map<String, Object> stateAfter(String program, boolean watched) {
        try (Embedded ptml = new Embedded()) {
            if (watched) {
                ptml.console().onFrame(_ -> {});
            }
            ptml.console().allowFrames(9);
            ptml.run(program);
            return ptml.state();
        }
    }

    private String painting(boolean mayDraw) {
        return random.ints(25, 0, PAINTING.size() - (mayDraw ? 0 : 1))
                .mapToObj(PAINTING::get)
                .map(line -> Pattern.compile("#").matcher(line).replaceAll(_ -> Integer.toString(random.nextInt(9))))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private String mostlyA(int length) {
        return random.ints(length, 0, 25).mapToObj(n -> n == 0 ? "b" : "a").collect(Collectors.joining());
    }
}
