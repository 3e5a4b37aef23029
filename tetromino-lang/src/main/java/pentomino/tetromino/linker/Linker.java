package pentomino.tetromino.linker;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.Syntax;

/** Follows uses depth first and reads the files that they reach, so that every fault is found before the first drop. */
public final class Linker {
    /** The most characters in all the files that a program uses. */
    public static final int LONGEST_TEXT = 16 << 20;

    private final StructureFinder library;
    private final Map<String, Structure> structures = new HashMap<>();
    private final Map<String, Wire> wires = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private final UseChain chain = new UseChain("structures");

    private final Problems problems;
    private long characters;
    private int statements;

    /** One linker can serve many main programs of one folder, which then share what they use. */
    public Linker(StructureFinder library) {
        this(library, Problems.throwing());
    }

    /** A use that cannot be followed is reported and left out. Only a limit ends the work. */
    public Linker(StructureFinder library, Problems problems) {
        this.problems = problems;
        this.library = library;
    }

    /**
     * Links a main program.
     *
     * @param inHomeFolder whether it is a file there, so that a use of its name is a use of itself
     */
    public Structure link(Syntax main, boolean inHomeFolder) {
        String file = main.source().getName();
        String name = SourceForm.stemOf(file);
        chain.clear();
        if (inHomeFolder && SourceForm.STRUCTURE.isFormOf(file)) {
            chain.enter(name);
        }
        statements = 0;
        characters = 0;
        return link(name, main, 0, 0, 0);
    }

    /** Links a structure that memory code names. */
    public Structure linkFile(String name, FileEntry file, SourceSection use) {
        Structure structure = structures.get(name);
        if (structure == null) {
            chain.clear();
            chain.enter(name);
            structure = link(name, Parser.parse(read(file, use), problems), 0, 0, 0);
        }
        return structure;
    }

    /** The files that were read, in order. With the main program they decide all of the result. */
    public List<Source> sources() {
        return List.copyOf(sources);
    }

    private Structure link(String name, Syntax syntax, long x, long y, int depth) {
        List<Step> steps = new ArrayList<>();
        for (Syntax.Statement statement : syntax.statements()) {
            Step step = statement instanceof Syntax.DropStatement(Drop drop, SourceSection at)
                    ? new Step.Single(drop, at)
                    : resolve((Syntax.Use) statement, x, y, depth + 1);
            if (step == null) {
                continue;
            }
            if (++statements > Parser.MOST_STATEMENTS) {
                throw ProgramError.syntax(
                        step.at(), "the program has more than " + Parser.MOST_STATEMENTS + " statements");
            }
            if (step.reach().moved(x, y).leaves32Bits()) {
                throw ProgramError.syntax(
                        Structure.firstDrop(List.of(step), DropBounds::leaves32Bits, x, y)
                                .orElseThrow(),
                        "a coordinate of this drop leaves 32 bits once the offsets are added");
            }
            steps.add(step);
        }
        return new Structure(name, syntax, steps);
    }

    private @Nullable Step resolve(Syntax.Use use, long x, long y, int depth) {
        String name = use.name();
        Structure structure = structures.get(name);
        Optional<FileEntry> file;
        try {
            chain.refuseCircle(name, use.at());
            file = structure == null ? library.find(name, use.at(), SourceForm.STRUCTURE) : Optional.empty();
            if (structure == null && file.isEmpty()) {
                return new Step.WireUse(wire(use), use.x(), use.y(), use.at());
            }
        } catch (ProgramError e) {
            problems.error(e.problem());
            return null;
        }
        if (structure == null) {
            chain.checkDepth(depth, use.at());
            chain.enter(name);
            structure = link(
                    name, Parser.parse(read(file.orElseThrow(), use.at()), problems), x + use.x(), y + use.y(), depth);
            chain.leave(name);
            structures.put(name, structure);
        }
        chain.checkDepth(depth + structure.depth(), use.at());
        return new Step.Nested(structure, use.x(), use.y(), use.at());
    }

    private Wire wire(Syntax.Use use) {
        return wires.computeIfAbsent(use.name(), name -> Wire.named(name).orElseThrow(() -> unknown(use)));
    }

    private ProgramError unknown(Syntax.Use use) {
        String advice = problems.wantsSuggestions() ? library.advice(use.name(), chain.names()) : "";
        return Problem.at(use.nameSection(), "unknown structure " + use.name() + advice)
                .withFixOfSuggestion()
                .toError();
    }

    /** Reads a file that a program uses, of any form, and counts it against the limit. */
    public Source read(FileEntry file, SourceSection use) {
        Source source;
        try {
            source = file.read(use.getSource().getLanguage()).source();
        } catch (IOException | SecurityException e) {
            throw ProgramError.syntax(use, "cannot read " + file.path() + ": " + FileErrors.reason(e));
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(use, "out of memory: " + file.path() + " is too large to load");
        }
        characters += source.getLength();
        if (characters > LONGEST_TEXT) {
            throw ProgramError.syntax(
                    use, "the files that the program uses are too long: the limit is " + (LONGEST_TEXT >> 20) + " MiB");
        }
        sources.add(source);
        return source;
    }
}
