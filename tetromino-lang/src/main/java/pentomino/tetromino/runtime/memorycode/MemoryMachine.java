package pentomino.tetromino.runtime.memorycode;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Device;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.runtime.Printer;
import pentomino.tetromino.runtime.Settings;

/** A program of memory code and the bytes that it works on. It runs no frames. */
public final class MemoryMachine extends Machine implements Machine.Applicable {
    public static final int MOST_BYTES = 1 << 24;

    private static final int MOST_BYTES_IN_DEBUGGER = 4096;

    private final MemoryCode code;
    private final MemoryProgram program;
    private final Settings settings;
    private final FunctionTables tables;
    private final MemoryDevice device;
    private byte[] bytes = {};
    /** The address at which the running program is applied. Sums on the way to a function may wrap. */
    private int origin;

    public MemoryMachine(LanguageContext context, MemoryCode code, Settings settings) {
        super(context, code.program().source());
        this.code = code;
        this.program = code.program();
        this.settings = settings;
        this.tables = new FunctionTables(code.functions());
        this.device = new MemoryDevice(program.name(), () -> bytes);
    }

    /** Adds a use's address, or with its negative takes it back. */
    public void moveOrigin(int address) {
        origin += address;
    }

    @TruffleBoundary
    public void lookUp(MemoryFunction function, int address) {
        tables.tableOf(function).apply(bytes, origin + address);
    }

    @Override
    protected Outcome run() {
        Printer out = new Printer(context().env().out());
        bytes = startingBytes();
        switch (settings.mode()) {
            case RUN -> {
                execute();
                out.text().append(HexFormat.of().formatHex(bytes));
                out.endLine();
            }
            case EXPAND -> {
                checkRange();
                DropCompiler.print(program, code.functions(), bytes, out);
            }
            case IL, TABLE ->
                throw new UsageError("memory code has only the modes run and expand"
                        + "\nnote: `pento tetromino expand` makes a structure of it");
        }
        out.flush();
        return Outcome.FINISHED;
    }

    @Override
    protected void reset() {
        bytes = new byte[0];
    }

    @Override
    public Object apply(List<Object> arguments) {
        byte[] shown = bytes;
        try {
            String text = arguments.size() == 1 && arguments.getFirst() instanceof String only ? only : "?";
            bytes = Hex.parse(text)
                    .orElseThrow(() -> ProgramError.unlocated(
                            program.name() + " takes one string, with two hexadecimal digits for each byte"));
            execute();
            return HexFormat.of().formatHex(bytes);
        } finally {
            bytes = shown;
        }
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public Map<String, Object> state() {
        return Map.of("bytes", HexFormat.of().formatHex(bytes));
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put(
                "bytes",
                HexFormat.of().formatHex(Arrays.copyOf(bytes, Math.min(bytes.length, MOST_BYTES_IN_DEBUGGER))));
        state.put("origin", (long) origin);
        return state;
    }

    private byte[] startingBytes() {
        if (!settings.bytes().isEmpty()) {
            return Hex.parse(settings.bytes())
                    .orElseThrow(
                            () -> new UsageError("tetromino.Bytes takes two hexadecimal digits for each byte, not '"
                                    + settings.bytes() + "'"));
        }
        return new byte[(int) Math.max(0, Math.min(program.highestByte() + 1, MOST_BYTES))];
    }

    private void execute() {
        checkRange();
        tables.makeAll();
        origin = 0;
        code.root().call(this);
    }

    private void checkRange() {
        program.firstLookupOutside(bytes.length).ifPresent(problem -> {
            String limit = bytes.length == MOST_BYTES ? "\nnote: the limit is " + MOST_BYTES + " bytes" : "";
            throw ProgramError.at(problem.section(), problem.message() + limit);
        });
    }
}
