package pentomino.tuga.runtime;

import java.util.List;
import pentomino.support.errors.Diagnostic;

/**
 * A compiled program, which any number of machines may run.
 *
 *  @param fileWarnings what is amiss with a calculator file, which each load reports
 * @param listNames the list variables, in the order in which its nodes number them
 */
public record TugaCode(List<Diagnostic> fileWarnings, CompiledFile main, List<String> listNames) {}
