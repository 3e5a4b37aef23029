package pentomino.ptml.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.parser.Parser;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;

/** Lines that are typed at the REPL. Each entry gets addresses after all earlier code, whose labels it can use. */
final class Repl {
    private static final int MOST_CHANGES_SHOWN = 10;
    private static final int LONGEST_VALUE_SHOWN = 200;

    private final PtmlMachine machine;
    private final IncrementalCompiler compiler;
    private final Symbols symbols;
    private final TreeMap<Integer, JumpTable> entries = new TreeMap<>();
    private int end;

    Repl(PtmlMachine machine, IncrementalCompiler compiler, Symbols symbols, int programEnd) {
        this.machine = machine;
        this.compiler = compiler;
        this.symbols = symbols;
        this.end = programEnd;
    }

    /** Compiles the lines. Those that start with a label are only kept; others run, and tell which variables they changed. */
    Supplier<String> entry(Source lines) {
        Listing listing = compiler.assemble(Parser.parse(new SourceFile(lines, SourceEncoding.UTF_8)));
        if (listing.window().isPresent()) {
            throw ProgramError.syntax(lines.createSection(0, 0), "WINDOW is only valid in a program file");
        }
        int start = end + 1; // the gap keeps earlier code from running on into this
        PtmlCode code = compiler.build(listing, symbols, start);
        end = code.end();
        entries.put(start, code.table());
        machine.data().append(code.data());
        machine.fitSymbols();
        if (listing.labels().containsValue(0)) {
            return () ->
                    "defined " + Bytes.decode(String.join(", ", listing.labels().keySet()));
        }
        return () -> run(start);
    }

    private String run(int start) {
        Map<String, String> before = machine.memory().variables();
        try {
            machine.runFromOutside(start, false);
        } finally {
            machine.frames().draw();
        }
        return machine.memory().variables().entrySet().stream()
                .filter(variable -> !variable.getValue().equals(before.get(variable.getKey())))
                .limit(MOST_CHANGES_SHOWN)
                .map(variable ->
                        Diagnostic.printable(Bytes.decode(variable.getKey() + " = " + show(variable.getValue()))))
                .collect(Collectors.joining("\n"));
    }

    List<String> vocabulary() {
        return Stream.of(
                        compiler.commandNames(),
                        machine.memory().variables().keySet(),
                        machine.memory().arrays().keySet(),
                        new TreeSet<>(symbols.labels().keySet()))
                .flatMap(Collection::stream)
                .map(Bytes::decode)
                .distinct()
                .toList();
    }

    @Nullable
    JumpTable tableAt(int address) {
        Map.Entry<Integer, JumpTable> entry = entries.floorEntry(address);
        return entry != null && entry.getValue().contains(address) ? entry.getValue() : null;
    }

    private static String show(String value) {
        if (value.length() > LONGEST_VALUE_SHOWN) {
            return '"' + value.substring(0, LONGEST_VALUE_SHOWN) + "...";
        }
        return TaggedValue.isText(TaggedValue.of(value)) ? '"' + value + '"' : value;
    }
}
