package pentomino.tuga.check;

import com.oracle.truffle.api.source.SourceSection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import pentomino.support.check.Needs;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;

/** Finds the programs and AppVars that a program names, those that they name, and the calls of other languages in all of them. */
public final class ScriptNeeds {
    /** Parses a program that lies beside the main one. */
    public interface Reader {
        Syntax.Script read(FileEntry file) throws IOException;
    }

    private final Function<String, Signature> signatures;
    private final FileFinder finder;
    private final Reader reader;
    private final List<Syntax.Script> scripts = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();
    private final List<SourceSection> computedFiles = new ArrayList<>();
    private final List<SourceSection> calls = new ArrayList<>();

    public ScriptNeeds(Syntax.Script main, Function<String, Signature> signatures, FileFinder finder, Reader reader) {
        this.signatures = signatures;
        this.finder = finder;
        this.reader = reader;
        scripts.add(main);
        for (int i = 0; i < scripts.size(); i++) {
            for (Syntax.Line line : scripts.get(i).lines()) {
                if (line.content() instanceof Syntax.Instruction instruction) {
                    note(line, instruction);
                }
            }
        }
    }

    /** The main program, and all that PROG reaches. */
    public List<Syntax.Script> scripts() {
        return scripts;
    }

    public Needs needs() {
        return new Needs(List.copyOf(files), computedFiles, calls);
    }

    private void note(Syntax.Line line, Syntax.Instruction instruction) {
        if (instruction.statements().stream()
                .flatMap(Expression::withAllParts)
                .anyMatch(part ->
                        part instanceof Expression.Call call && call.function().equals("call("))) {
            calls.add(line.section());
        }
        Signature signature = signatures.apply(instruction.command().name());
        signature.fileNamed().ifPresent(nameIn -> {
            if (instruction.argument() instanceof Syntax.Raw(String text)) {
                noteFile(() -> nameIn.apply(text), signature.form() == Form.PROGRAM);
            } else if (instruction.soleStatement() instanceof Expression.Text(String text)) {
                noteFile(() -> nameIn.apply(text), signature.form() == Form.PROGRAM);
            } else {
                computedFiles.add(line.section());
            }
        });
    }

    private void noteFile(Supplier<String> name, boolean isProgram) {
        try {
            String file = finder.find(name.get(), isProgram);
            if (files.add(file) && isProgram) {
                scripts.add(reader.read(finder.file(file)));
            }
        } catch (ProgramError | IOException | SecurityException e) {
            // A file that is missing or damaged needs nothing more, and is an error of the line that names it.
        }
    }
}
