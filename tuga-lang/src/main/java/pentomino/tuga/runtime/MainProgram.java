package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.List;

/**
 * A compiled program, which any number of machines may run.
 *
 * @param file the source as it was given, which for a calculator file is not the listing's text
 * @param listNames the list variables, in the order in which its nodes number them
 */
public record MainProgram(Source file, Listing listing, List<String> listNames) {}
