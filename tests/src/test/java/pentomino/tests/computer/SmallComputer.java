package pentomino.tests.computer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pentomino.tests.harness.Sandbox;

/**
 * A computer of this project's own, as structures and memory code. It has the usual state register and timing, and the
 * instructions SEA, SMN, TAN, INC, LDA, STA, JMP and BNE. Only INC sets z.
 */
final class SmallComputer {
    // Where the bytes are that a program applied at the register's address sees: three of memory, and then the
    // register.
    private static final int OPCODE = 3, HIGH = 4, LOW = 5, MOVED = 6, STORING = 7, LOADING = 8, P = 9, SPARE = 11;
    private static final int FLAG = 12, HERE = 13, M = 15, N = 16, Z = 19, A = 20;

    private static final List<Integer> OPCODES = List.of(0x03, 0x13, 0x20, 0x22, 0x2F, 0x30, 0x40, 0x50);

    private SmallComputer() {}

    /** Writes the folders {@code ts} and {@code mc}, which any program in the sandbox then finds. */
    static Sandbox writeTo(Sandbox sandbox) {
        List.of("EXCHANGE", "AND", "UNLESS", "UP", "DOWN")
                .forEach(name -> sandbox.write("ts/" + name + ".t", ofTwoBytes(name)));
        List.of("SAME", "BOTH", "MOVE", "STEP", "BUMP")
                .forEach(name -> sandbox.write("ts/" + name + ".t", ofAFlagAndTwoBytes(name)));
        OPCODES.forEach(opcode -> sandbox.write("ts/" + test(opcode) + ".t", ofOpcode(opcode)));
        programs().forEach((name, text) -> sandbox.write("mc/" + name + ".mc", text));
        return sandbox;
    }

    private static Map<String, String> programs() {
        String step = apply("STEP", FLAG, P, P + 1);
        String jump = move(HIGH, P) + move(LOW, P + 1);
        return Map.ofEntries(
                Map.entry("FETCH", isHere(P, FLAG) + move(0, OPCODE) + move(1, HIGH) + move(2, LOW)),
                Map.entry(
                        "EXECUTE_LOAD_STORE",
                        isHere(M, FLAG)
                                + apply("AND", STORING, FLAG)
                                + move(MOVED, 0)
                                + isHere(M, SPARE)
                                + apply("AND", LOADING, SPARE)
                                + apply("MOVE", SPARE, 0, MOVED)),
                Map.entry("SLIDE_STATE_REG_LEFT", "DOWN " + HERE + "\n" + exchanges(IntStream.rangeClosed(2, 22))),
                Map.entry(
                        "SLIDE_STATE_REG_RIGHT",
                        "UP " + HERE + "\n"
                                + exchanges(IntStream.rangeClosed(3, 23).map(i -> 26 - i))),
                Map.entry("ASSIGN_LOADED", apply("MOVE", LOADING, MOVED, A)),
                Map.entry(
                        "INCREMENT_P",
                        "UP " + P + "\n" + is(0x50) + step + is(0x20) + step + step + is(0x22) + step + step + is(0x2F)
                                + step + step),
                Map.entry("DECODE_EXECUTE_TRANSFER", is(0x03) + move(A, N)),
                Map.entry("DECODE_EXECUTE_ARITHMETIC_LOGIC", is(0x13) + apply("BUMP", FLAG, A, Z)),
                Map.entry("DECODE_EXECUTE_SET", is(0x50) + move(HIGH, A) + is(0x2F) + move(HIGH, M) + move(LOW, N)),
                Map.entry("DECODE_EXECUTE_BRANCH", is(0x20) + jump + is(0x22) + apply("UNLESS", Z, FLAG) + jump),
                Map.entry(
                        "DECODE_LOAD_STORE",
                        apply(test(0x40), OPCODE, LOADING)
                                + apply(test(0x30), OPCODE, STORING)
                                + apply("MOVE", STORING, A, MOVED)));
    }

    private static String isHere(int address, int flag) {
        return apply("SAME", flag, address, HERE) + apply("BOTH", flag, address + 1, HERE + 1);
    }

    private static String is(int opcode) {
        return apply(test(opcode), OPCODE, FLAG);
    }

    private static String test(int opcode) {
        return "IS_" + Integer.toHexString(opcode);
    }

    private static String move(int from, int to) {
        return apply("MOVE", FLAG, from, to);
    }

    /** Brings the bytes side by side, applies the function, and puts them back. */
    private static String apply(String function, int... bytes) {
        int first = Arrays.stream(bytes).min().orElseThrow();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 24).boxed().toList());
        List<Integer> exchanged = new ArrayList<>();
        for (int i = 0; i < bytes.length; i++) {
            for (int at = order.indexOf(bytes[i]) - 1; at >= first + i; at--) {
                order.add(at, order.remove(at + 1));
                exchanged.add(at);
            }
        }
        return exchanges(exchanged.stream().mapToInt(at -> at)) + function + " " + first + "\n"
                + exchanges(exchanged.reversed().stream().mapToInt(at -> at));
    }

    private static String exchanges(IntStream addresses) {
        return addresses.mapToObj(at -> "EXCHANGE " + at + "\n").collect(Collectors.joining());
    }

    private static String ofOpcode(int opcode) {
        Gates gates = new Gates();
        int[] x = gates.input();
        gates.input();
        return gates.output(x, new int[] {gates.equal(x, opcode)});
    }

    private static String ofTwoBytes(String name) {
        Gates gates = new Gates();
        int[] x = gates.input();
        int[] y = gates.input();
        return switch (name) {
            case "EXCHANGE" -> gates.output(y, x);
            case "AND" -> gates.output(x, new int[] {gates.and(x[7], y[7])});
            case "UNLESS" -> gates.output(x, new int[] {gates.nor(x[7], gates.nor(y[7]))});
            default -> gates.output(gates.count(joined(x, y), gates.same(x[0], x[0]), name.equals("UP")));
        };
    }

    private static String ofAFlagAndTwoBytes(String name) {
        Gates gates = new Gates();
        int[] flag = {gates.input()[7]};
        int[] x = gates.input();
        int[] y = gates.input();
        return switch (name) {
            case "SAME" -> gates.output(new int[] {gates.equal(x, y)}, x, y);
            case "BOTH" -> gates.output(new int[] {gates.and(flag[0], gates.equal(x, y))}, x, y);
            case "MOVE" -> gates.output(flag, x, gates.choose(flag[0], x, y));
            case "STEP" -> gates.output(flag, gates.count(joined(x, y), flag[0], true));
            default -> {
                int[] z = y.clone();
                z[7] = gates.choose(flag[0], new int[] {gates.equal(x, 0xff)}, new int[] {y[7]})[0];
                yield gates.output(flag, gates.count(x, flag[0], true), z);
            }
        };
    }

    private static int[] joined(int[] high, int[] low) {
        return IntStream.concat(Arrays.stream(high), Arrays.stream(low)).toArray();
    }
}
