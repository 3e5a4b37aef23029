package pentomino.ptml;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Parser;
import pentomino.ptml.runtime.Disk;
import pentomino.support.PentoLanguage;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.ProgramFiles;
import pentomino.support.text.SourceEncoding;

/** Reads the files that one program includes. */
final class Includes implements Function<Line.Include, List<Line>> {
    private final PentoLanguage language;
    private final ProgramFiles files;
    private final int longestProgram;
    private long length;

    Includes(PentoLanguage language, Env env, Source program, int longestProgram) {
        this.language = language;
        this.files = new ProgramFiles(env, program);
        this.longestProgram = longestProgram;
        this.length = program.getLength();
    }

    static List<Line> parse(PentoLanguage language, Source source) {
        return Parser.parse(source, language.encodingOf(source).orElse(SourceEncoding.UTF_8));
    }

    @Override
    public List<Line> apply(Line.Include include) {
        String path = include.path();
        if (path.isEmpty()) {
            throw ProgramError.syntax(include.section(), "Pathname is empty");
        }
        try {
            TruffleFile file = files.resolve(path);
            if (!file.exists()) {
                throw ProgramError.syntax(include.section(), "Included file not found: " + path);
            }
            length += file.size();
            if (length > longestProgram) {
                throw ProgramError.syntax(
                        include.section(),
                        "Program too long: with its included files, the limit is " + (longestProgram >> 20) + " MiB");
            }
            return parse(language, files.readSource(path));
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            throw ProgramError.syntax(include.section(), Disk.refusal(path, e));
        }
    }
}
