package pentomino.tuga.runtime;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.tuga.check.Labels;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Formatting;
import pentomino.tuga.runtime.values.Reals;

/** All the code that a machine has loaded, by address; and the labels that it has computed. */
public final class AddressSpace {
    private static final int MOST_FILES = 1000;
    private static final int MOST_CHARACTERS = 8 << 20;
    private static final int MOST_COMPUTED_LABELS = 1_000_000;
    private static final int MOST_CACHED_EXPRESSIONS = 256;
    private static final int LONGEST_CACHED_EXPRESSION = 1000;
    private static final int DEEPEST_EXPRESSIONS = 20;

    private record ComputedLabel(int base, int number) {}

    private final TugaMachine machine;
    private final IncrementalCompiler compiler;
    private final FileAccess fileAccess;
    private final CompiledFile main;
    private final List<CompiledFile> files = new ArrayList<>();
    private final Map<String, CompiledFile> programs = new HashMap<>();
    private final Map<ComputedLabel, Integer> computedLabels = new HashMap<>();
    private final Map<String, CallTarget> expressions = new HashMap<>();
    private int loadedCharacters;
    private int expressionDepth;
    private int typedIndex;

    AddressSpace(TugaMachine machine, IncrementalCompiler compiler, FileAccess fileAccess, CompiledFile main) {
        this.machine = machine;
        this.compiler = compiler;
        this.fileAccess = fileAccess;
        this.main = main;
        files.add(main);
    }

    /** The first address of another program, which is loaded when first asked for. */
    @TruffleBoundary
    public int program(String name) {
        CompiledFile file = programs.get(name);
        if (file == null) {
            file = fileAccess.program(name, compiler).map(this::load).orElseGet(this::main);
            programs.put(name, file);
        }
        return file.firstAddress();
    }

    @TruffleBoundary
    public void bindLabel(int base, int number, int address) {
        ComputedLabel label = new ComputedLabel(base, number);
        if (computedLabels.size() >= MOST_COMPUTED_LABELS && !computedLabels.containsKey(label)) {
            throw Errors.of("there are too many computed labels: the limit is " + MOST_COMPUTED_LABELS);
        }
        computedLabels.put(label, address);
    }

    /** The address after a numbered label of the file at the base. */
    @TruffleBoundary
    public int label(int base, int number) {
        Integer computed = computedLabels.isEmpty() ? null : computedLabels.get(new ComputedLabel(base, number));
        return computed != null ? computed : fixedLabel(fileAt(base), new Syntax.NumberedLabel(number));
    }

    /** A value from the system stack as an address, if it is one. */
    @TruffleBoundary
    public int checkedAddress(double value) {
        double whole = Reals.snap(value);
        int address = (int) whole;
        if (address != whole
                || address < 0
                || address / Parser.ADDRESSES_PER_FILE >= files.size()
                || address < fileAt(address).firstAddress()
                || address > fileAt(address).endAddress()) {
            throw Errors.of("cannot return to " + Formatting.real(value) + ": that is not the address of a line");
        }
        return address;
    }

    /** The value of statements in a string. */
    @TruffleBoundary
    public Object evaluate(String code) {
        if (expressionDepth == DEEPEST_EXPRESSIONS) {
            throw Errors.of("expr( is nested too deeply: the limit is " + DEEPEST_EXPRESSIONS);
        }
        CallTarget target = expressions.get(code);
        if (target == null) {
            target = compiler.statements(machine, code);
            if (expressions.size() == MOST_CACHED_EXPRESSIONS) {
                expressions.clear();
            }
            if (code.length() <= LONGEST_CACHED_EXPRESSION) {
                expressions.put(code, target);
            }
        }
        expressionDepth++;
        try {
            TruffleSafepoint.poll(null);
            return target.call(machine);
        } finally {
            expressionDepth--;
        }
    }

    public CompiledFile main() {
        return main;
    }

    int label(Syntax.Label label) {
        return label instanceof Syntax.NumberedLabel(int number) ? label(0, number) : fixedLabel(main(), label);
    }

    /** Loads typed lines in the place of those typed before, and returns their first address. */
    int loadTyped(Source lines) {
        int index = typedIndex == 0 ? files.size() : typedIndex;
        int base = index * Parser.ADDRESSES_PER_FILE;
        CompiledFile file = compiler.compile(machine, lines, base);
        if (typedIndex == 0) {
            files.add(file);
        }
        typedIndex = index;
        files.set(index, file);
        computedLabels.keySet().removeIf(label -> label.base() == base);
        return file.firstAddress();
    }

    /** Runs from an address until control passes the last line of any file. */
    void runFrom(int start) {
        int address = start;
        for (JumpTable table = fileAt(address).table();
                table.contains(address);
                table = fileAt(address).table()) {
            address = table.run(machine, address);
        }
    }

    void forgetComputedLabels() {
        computedLabels.clear();
    }

    private CompiledFile fileAt(int address) {
        return address < Parser.ADDRESSES_PER_FILE ? main : files.get(address / Parser.ADDRESSES_PER_FILE);
    }

    private static int fixedLabel(CompiledFile file, Syntax.Label label) {
        Integer address = file.labels().get(label);
        if (address == null) {
            boolean named = label instanceof Syntax.NamedLabel;
            throw Errors.of(Labels.notFound(label, named ? file.labels().keySet() : Set.of()));
        }
        return address;
    }

    private CompiledFile load(Source text) {
        if (files.size() >= MOST_FILES || text.getLength() > MOST_CHARACTERS - loadedCharacters) {
            throw Errors.of("too much code: PROG loads at most " + MOST_FILES + " files and " + (MOST_CHARACTERS >> 20)
                    + " MiB");
        }
        CompiledFile file = compiler.compile(machine, text, files.size() * Parser.ADDRESSES_PER_FILE);
        loadedCharacters += text.getLength();
        files.add(file);
        return file;
    }
}
