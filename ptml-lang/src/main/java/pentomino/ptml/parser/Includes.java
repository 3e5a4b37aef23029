package pentomino.ptml.parser;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;

/** Reads the files that one program includes. */
public final class Includes implements Function<Line.Include, List<Line>> {
    private final ProgramSource program;
    private final Problems problems;
    private final List<FileEntry> files = new ArrayList<>();
    private long length;

    /** The included files' syntax errors go to the problems; a file that cannot be read is thrown. */
    public Includes(ProgramSource program, Problems problems) {
        this.problems = problems;
        this.program = program;
        this.length = program.source().getLength();
    }

    @Override
    public List<Line> apply(Line.Include include) {
        String path = include.path();
        if (path.isEmpty()) {
            throw ProgramError.syntax(include.section(), "Pathname is empty");
        }
        try {
            FileEntry file = program.folder().resolve(path.replace('\\', '/'));
            if (!file.exists()) {
                throw ProgramError.syntax(include.pathSection(), "Included file not found: " + path);
            }
            files.add(file);
            length += file.size();
            if (length > SourceText.LONGEST_PROGRAM) {
                throw ProgramError.syntax(
                        include.section(),
                        "Program too long: with its included files, the limit is " + (SourceText.LONGEST_PROGRAM >> 20)
                                + " MiB");
            }
            return Parser.parse(file.read(program.source().getLanguage()), problems);
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            throw ProgramError.syntax(include.pathSection(), refusal(path, e));
        }
    }

    /** The files that were found so far. */
    public List<FileEntry> files() {
        return files;
    }

    /** The message for a read or a write that failed. */
    public static String refusal(String path, Exception fault) {
        return "Cannot access file: " + path + ": " + FileErrors.reason(fault);
    }
}
