package pentomino.tetromino.linker.memorycode;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.linker.UseChain;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.memorycode.MemoryParser;
import pentomino.tetromino.parser.memorycode.MemorySyntax;

/** Follows the names of memory code depth first, and reads the files that they reach. A use with a fault is reported and left out. */
public final class MemoryLinker {
    /** Each function's table takes up to a megabyte. */
    public static final int MOST_FUNCTIONS = 256;

    private final StructureFinder finder;
    private final Linker structures;
    private final UseChain chain = new UseChain("programs");
    private final Map<String, Component> components = new HashMap<>();
    /** Files whose fault has been reported. */
    private final Set<String> faulty = new HashSet<>();

    private final List<MemoryFunction> functions = new ArrayList<>();
    private final Problems problems;

    public MemoryLinker(StructureFinder finder, Problems problems) {
        this.problems = problems;
        this.finder = finder;
        this.structures = new Linker(finder);
    }

    /** Links a main program. If it is a file, a use of its name is a use of itself. */
    public MemoryProgram link(MemorySyntax main) {
        String name = SourceForm.stemOf(main.source().getName());
        if (main.source().getPath() != null) {
            chain.enter(name);
        }
        MemoryProgram program = link(name, main, 0);
        if (program.lookupCount() == MemoryProgram.TOO_MANY) {
            problems.error(Problem.at(
                    main.source().createSection(0, 0), name + " stands for " + Long.MAX_VALUE + " look-ups or more"));
        }
        return program;
    }

    /** All that were reached, by their numbers. */
    public List<MemoryFunction> functions() {
        return List.copyOf(functions);
    }

    /** The files that were read, in order. With the main program they decide all of the result. */
    public List<Source> sources() {
        return structures.sources();
    }

    void report(Problem problem) {
        problems.error(problem);
    }

    boolean knows(String name) {
        return finder.names(SourceForm.MEMORY_CODE).contains(name)
                || finder.names(SourceForm.STRUCTURE).contains(name);
    }

    /** Nothing if there is a fault, which is then among the problems. */
    Optional<Component> resolve(String name, SourceSection at, int depth) {
        try {
            return faulty.contains(name) ? Optional.empty() : Optional.of(component(name, at, depth));
        } catch (ProgramError e) {
            problems.error(e.problem());
            return Optional.empty();
        }
    }

    private MemoryProgram link(String name, MemorySyntax syntax, int depth) {
        List<MemoryProgram.Step> steps = new ArrayList<>();
        for (MemorySyntax.Use use : syntax.uses()) {
            resolve(use.name(), use.nameAt(), depth + 1)
                    .ifPresent(component -> steps.add(new MemoryProgram.Step(component, use.address(), use.at())));
        }
        return new MemoryProgram(name, syntax.source(), steps);
    }

    private Component component(String name, SourceSection at, int depth) {
        chain.refuseCircle(name, at);
        Component component = components.get(name);
        if (component == null) {
            FileEntry file = finder.find(name, at, SourceForm.MEMORY_CODE, SourceForm.STRUCTURE)
                    .orElseThrow(() -> unknown(name, at));
            boolean isProgram = SourceForm.of(file.path()) == SourceForm.MEMORY_CODE;
            if (isProgram) {
                chain.checkDepth(depth, at);
            }
            faulty.add(name);
            component = isProgram ? program(name, structures.read(file, at), depth) : function(name, file, at);
            faulty.remove(name);
            components.put(name, component);
        }
        chain.checkDepth(depth - 1 + component.depth(), at);
        return component;
    }

    private ProgramError unknown(String name, SourceSection at) {
        Problem problem = Problem.at(at, "unknown component: " + name);
        if (problems.wantsSuggestions()) {
            Set<String> known = finder.names(SourceForm.STRUCTURE);
            known.addAll(finder.names(SourceForm.MEMORY_CODE));
            known.removeAll(chain.names()); // the programs that lead to the use cannot have been meant
            problem = problem.suggesting(name, known);
        }
        return problem.followedBy(finder.notesOr("", name + ".mc or " + name + ".t"))
                .toError();
    }

    private MemoryProgram program(String name, Source source, int depth) {
        faulty.remove(name); // from here on its faults are its own problems, and a use of it within itself is one
        chain.enter(name);
        MemoryProgram program = link(name, MemoryParser.parse(source, problems), depth);
        chain.leave(name);
        return program;
    }

    private MemoryFunction function(String name, FileEntry file, SourceSection at) {
        Structure structure = structures.linkFile(name, file, at);
        int inputs = structure.inputs().size();
        int outputs = structure.outputs().size();
        if (!structure.isByteFunction()) {
            throw ProgramError.syntax(
                    at,
                    "a function needs 8, 16 or 24 inputs and as many outputs, but " + name + " has " + inputs
                            + " in and " + outputs + " out");
        }
        if (functions.size() == MOST_FUNCTIONS) {
            throw ProgramError.syntax(at, "the program uses more than " + MOST_FUNCTIONS + " functions");
        }
        functions.add(new MemoryFunction(functions.size(), structure));
        return functions.getLast();
    }
}
