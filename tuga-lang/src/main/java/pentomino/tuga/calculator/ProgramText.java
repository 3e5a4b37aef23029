package pentomino.tuga.calculator;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.tuga.parser.Vocabulary;

/** A program as text, and what was amiss with the calculator file that it came from. */
public record ProgramText(Source source, List<Diagnostic> warnings) {
    /** The text of a source that may be a calculator file. */
    public static ProgramText of(Vocabulary vocabulary, SourceFile given) throws IOException {
        Source source = given.source();
        String text = source.getCharacters().toString();
        if (FileKind.of(text) == null && !CalculatorFile.isProgramName(source.getName())) {
            return new ProgramText(source, List.of());
        }
        byte[] file = given.encoding() == SourceEncoding.UNKNOWN
                ? text.getBytes(StandardCharsets.ISO_8859_1)
                : given.encoding().bytesOf(text);
        CalculatorFile.Contents program = CalculatorFile.programIn(file);
        List<String> warnings = new ArrayList<>(program.warnings());
        if (CalculatorFile.isMachineCode(program.body())) {
            warnings.add(CalculatorFile.MACHINE_CODE);
        }
        String lines = Detokenizer.textOf(vocabulary, program.body()).text();
        Source read =
                Source.newBuilder(source.getLanguage(), lines, source.getName()).build();
        return new ProgramText(
                read,
                warnings.stream()
                        .map(warning -> Diagnostic.warning(read.createSection(0, 0), warning))
                        .toList());
    }

    /** Like {@link #of}, for a file that the user named. */
    public static ProgramText ofMain(Vocabulary vocabulary, SourceFile main) {
        try {
            return of(vocabulary, main);
        } catch (IOException e) {
            throw UsageError.cannot("read " + main.source().getName(), e);
        }
    }
}
