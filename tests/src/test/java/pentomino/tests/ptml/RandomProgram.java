package pentomino.tests.ptml;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An endless program that mixes numbers and text, and leaves its loops and subroutines in every way. */
final class RandomProgram {
    private static final int SUBROUTINES = 3;
    private static final List<String> TEXTS = List.of("\"\"", "\"007\"", "\"7\"", "\"0x1f\"", "\"word\"", "'a'");

    private final Random random;
    private int labels;

    RandomProgram(Random random) {
        this.random = random;
    }

    String text() {
        StringBuilder text = new StringBuilder("ARR.NEW a,8\nVAR i,0\nVAR v0,1\nVAR v1,-2\nVAR v2,\"3 cats\"\n");
        text.append("top:\n").append(block(2, 0)).append("CALL s0\nGOTO top\n");
        for (int i = 0; i < SUBROUTINES; i++) {
            text.append("s" + i + ":\n").append(block(2, i + 1)).append("RET\n");
        }
        return text.toString();
    }

    private String block(int depth, int firstCallee) {
        return IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(_ -> depth > 0 && random.nextInt(3) == 0 ? compound(depth, firstCallee) : simple(firstCallee))
                .collect(Collectors.joining());
    }

    private String compound(int depth, int firstCallee) {
        String body = block(depth - 1, firstCallee);
        String test = "IF." + pick(List.of("EQ", "NEQ", "GT", "LTE")) + " " + value() + "," + value() + "\n";
        String label = "past" + labels++;
        return switch (random.nextInt(5)) {
            case 0 -> test + body + "ENDIF\n";
            case 1 -> "FOR i,0,8," + (1 + random.nextInt(3)) + "\n" + body + "NEXT\n";
            case 2 -> "FOR i,7,0,-1\n" + test + pick(List.of("BRK", "SKIP")) + "\nENDIF\n" + body + "NEXT\n";
            case 3 -> "ARR.FOR a," + variable() + "\n" + body + "NEXT\n";
            default -> """
                    FOR i,0,3
                    IF.GOTO %1$s,%2$s,to %3$s
                    %4$sNEXT
                    GOTO %3$s
                    FOR never,0,1
                    to %3$s:
                    NEXT
                    %3$s:
                    """.formatted(value(), value(), label, body);
        };
    }

    private String simple(int firstCallee) {
        return switch (random.nextInt(8)) {
                    case 0 -> "VAR " + variable() + "," + value();
                    case 1 -> "ARR.SET a[i]," + value();
                    case 2 ->
                        pick(List.of("DIV ", "DIVR ")) + variable() + "," + value() + ","
                                + pick(List.of("2", "-7", "10"));
                    case 3 -> "STR.SUB " + variable() + "," + value() + ",0,3";
                    case 4 -> firstCallee < SUBROUTINES ? "CALL s" + random.nextInt(firstCallee, SUBROUTINES) : "NOP";
                    case 5 -> "CYCLES " + variable();
                    default -> pick(List.of("ADD ", "SUB ", "MUL ")) + variable() + "," + value() + "," + value();
                }
                + "\n";
    }

    private String variable() {
        return "v" + random.nextInt(3);
    }

    private String value() {
        return switch (random.nextInt(6)) {
            case 0 -> Integer.toString(random.nextInt() >> random.nextInt(32));
            case 1 -> pick(TEXTS);
            case 2 -> "a[i]";
            case 3 -> "i";
            default -> variable();
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
