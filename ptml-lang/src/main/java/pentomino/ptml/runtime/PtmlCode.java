package pentomino.ptml.runtime;

import java.util.List;
import pentomino.ptml.parser.Listing;
import pentomino.support.nodes.controlflow.JumpTable;

/**
 * Compiled commands, which any number of machines may run.
 *
 * @param end the address after the last command
 */
public record PtmlCode(JumpTable table, int end, List<String> data, Listing.Window window) {}
