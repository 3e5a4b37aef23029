package pentomino.tetromino.runtime.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pentomino.tetromino.runtime.lookup.SpecializingEngine.Budget;

/** The specializing engine gives the plain loop's bytes for any tables, and saves the work that it should. */
class SpecializingEngineTest {
    static final IntBinaryOperator FIRST = (x, _) -> x;
    static final IntBinaryOperator SECOND = (_, y) -> y;
    private static final ByteFunction EXCHANGE = function(2, SECOND, FIRST);

    private record Step(ByteFunction function, int index) {}

    @Test
    void randomProgramsOverRandomTablesEndAsInThePlainLoop() {
        int shortened = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
            Random random = new Random(seed);
            List<ByteFunction> functions = new ArrayList<>(List.of(EXCHANGE, EXCHANGE, EXCHANGE));
            IntStream.range(0, 8).forEach(i -> functions.add(randomFunction(1 + i % 4, random)));
            for (int program = 0; program < 25; program++) {
                shortened += compare(functions, random, "seed " + seed + ", program " + program) ? 1 : 0;
            }
        }
        assertThat(shortened).as("programs that were specialized at all").isGreaterThan(100);
    }

    @Test
    void aSearchOfMemoryBecomesNoOperationOnceItsKeyRecurs() {
        Lookups search = search(200);
        SpecializingEngine engine = (SpecializingEngine)
                new SpecializingEngine.Factory(204, Budget.USUAL, () -> {}).engineFor(search, 0, 1);
        byte[] bytes = new byte[204];
        bytes[1] = 77;
        bytes[4 + 77] = 42;
        ByteRow row = new ByteRow(bytes);
        assertThat(engine.operationsFor(row)).isGreaterThan(500);
        IntStream.range(0, 3).forEach(_ -> engine.operationsFor(row));
        assertThat(engine.operationsFor(row)).isZero();
        engine.run(row);
        assertThat(row.get(203)).isEqualTo(42);
    }

    @Test
    void theCacheStaysWithinItsBudget() {
        SpecializingEngine engine =
                (SpecializingEngine) new SpecializingEngine.Factory(204, new Budget(10_000, 100_000, 1), () -> {})
                        .engineFor(search(200), 1, 0);
        Random random = new Random(1);
        long most = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] bytes = new byte[204];
            random.nextBytes(bytes);
            engine.run(new ByteRow(bytes));
            most = Math.max(most, engine.cachedBytes());
        }
        assertThat(most).isBetween(100_000L, 200_000L);
    }

    @Test
    void aSequenceBeyondTheBudgetGetsThePlainLoop() {
        assertThat(new SpecializingEngine.Factory(204, new Budget(100, 0, 1), () -> {}).engineFor(search(200)))
                .isInstanceOf(PlainEngine.class);
    }

    /** Two programs take turns on one row, into which someone else writes too. Returns whether a run was shortened. */
    private static boolean compare(List<ByteFunction> functions, Random random, String description) {
        int size = 3 + random.nextInt(20);
        Budget budget = new Budget(10_000, random.nextBoolean() ? 0 : 1 << 20, 1 + random.nextInt(4));
        SpecializingEngine.Factory factory = new SpecializingEngine.Factory(size, budget, () -> {});
        List<Engine> plain = new ArrayList<>();
        List<SpecializingEngine> fast = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            List<Step> steps = new ArrayList<>();
            for (int count = random.nextInt(80); count > 0; count--) {
                ByteFunction function = functions.get(random.nextInt(functions.size()));
                steps.add(new Step(function, random.nextInt(size - function.width() + 1)));
            }
            plain.add(new PlainEngine(lookups(steps)));
            fast.add((SpecializingEngine) factory.engineFor(
                    lookups(steps), random.ints(random.nextInt(4), 0, size).toArray()));
        }
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        ByteRow expected = new ByteRow(bytes);
        ByteRow actual = new ByteRow(bytes);
        int unspecialized = fast.getFirst().operationsFor(actual);
        for (int run = 0; run < 300; run++) {
            int index = random.nextInt(size);
            int value = random.nextInt(random.nextBoolean() ? 3 : 256);
            expected.set(index, value);
            actual.set(index, value);
            plain.get(run % 2).run(expected);
            fast.get(run % 2).run(actual);
            assertThat(actual.toArray()).as("%s, run %d", description, run).isEqualTo(expected.toArray());
        }
        return fast.getFirst().operationsFor(actual) < unspecialized;
    }

    /** A counter, a wanted count, a flag and a result slide over the bytes after them, and pick up the wanted one. */
    private static Lookups search(int length) {
        ByteFunction count = function(1, (_, y) -> y + 1);
        ByteFunction equal =
                function(4, FIRST, SECOND, (x, y) -> x == y ? 1 : 0, FIRST, SECOND, (x, y) -> x == y ? 1 : 0);
        ByteFunction take = function(3, (_, _) -> 0, FIRST, SECOND, (_, _) -> 1, SECOND, SECOND);
        List<Step> steps = new ArrayList<>();
        for (int at = 0; at < length; at++) {
            steps.addAll(List.of(new Step(equal, at), new Step(take, at + 2), new Step(count, at)));
            for (int i = 3; i >= 0; i--) {
                steps.add(new Step(EXCHANGE, at + i));
            }
        }
        return lookups(steps);
    }

    private static Lookups lookups(List<Step> steps) {
        return action -> steps.forEach(step -> action.accept(step.function(), step.index()));
    }

    private static ByteFunction randomFunction(int type, Random random) {
        IntBinaryOperator[] outputs = new IntBinaryOperator[type < 3 ? type : 6];
        for (int i = 0; i < outputs.length; i++) {
            IntBinaryOperator output = randomOutput(random);
            boolean isFlag = type > 2 && i % 3 == (type == 3 ? 0 : 2);
            int flag = i / 3;
            outputs[i] =
                    !isFlag ? output : random.nextBoolean() ? (_, _) -> flag : (x, y) -> output.applyAsInt(x, y) & 1;
        }
        return function(type, outputs);
    }

    /** Of every kind that the engine treats in its own way, and also such a kind but for one row. */
    private static IntBinaryOperator randomOutput(Random random) {
        int constant = random.nextInt(random.nextBoolean() ? 3 : 256);
        int[] noise = random.ints(512, 0, 256).toArray();
        IntBinaryOperator usual = switch (random.nextInt(11)) {
            case 0 -> (_, _) -> constant;
            case 1, 2 -> FIRST;
            case 3, 4 -> SECOND;
            case 5 -> (x, _) -> noise[x];
            case 6 -> (_, y) -> y == constant ? 1 : 0;
            case 7 -> (x, y) -> x == y ? 1 : 0;
            case 8 -> (x, y) -> x & y;
            case 9 -> (x, y) -> x | y;
            default -> (x, y) -> noise[x + noise[y]];
        };
        int row = random.nextInt(3);
        return random.nextInt(5) > 0 ? usual : (x, y) -> usual.applyAsInt(x, y) ^ (x == row && y == constant ? 1 : 0);
    }

    /** Takes the outputs by the two bytes that are no flag: with a flag, first those for 0 and then those for 1. */
    private static ByteFunction function(int type, IntBinaryOperator... outputs) {
        int width = Math.min(type, 3);
        int rows = type == 1 ? 1 << 8 : type == 2 ? 1 << 16 : 1 << 17;
        byte[] lut = new byte[1 + rows * width];
        lut[0] = (byte) type;
        for (int row = 0; row < rows; row++) {
            int flag = type == 4 ? row & 1 : row >> 16;
            int data = type == 4 ? row >> 1 : row & 0xffff;
            for (int i = 0; i < width; i++) {
                lut[1 + row * width + i] = (byte) outputs[flag * width + i].applyAsInt(data >> 8, data & 0xff);
            }
        }
        return new ByteFunction(lut);
    }
}
