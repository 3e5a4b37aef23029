package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.support.errors.Diagnostic;

/** A program as text, and what was amiss with the calculator file that it came from. */
public record ProgramText(Source source, List<Diagnostic> warnings) {}
