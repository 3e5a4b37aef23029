package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.support.errors.Diagnostic;

/**
 * A compiled program, which any number of machines may run.
 *
 * @param file the source as it was given, which for a calculator file is not the listing's text
 * @param fileWarnings what is amiss with a calculator file, which each load reports
 * @param listNames the list variables, in the order in which its nodes number them
 */
public record MainProgram(Source file, List<Diagnostic> fileWarnings, Listing listing, List<String> listNames) {}
