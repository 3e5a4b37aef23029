package pentomino.support.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/**
 * What a program can be seen to need once it runs, beyond the files that loading it reads.
 *
 * @param files the paths, from its folder, of files that it reads if they are there
 * @param computedFiles where it reads a file whose name cannot be seen
 * @param foreignCalls where it calls something in the polyglot bindings
 */
public record Needs(List<String> files, List<SourceSection> computedFiles, List<SourceSection> foreignCalls) {
    public static final Needs NONE = new Needs(List.of(), List.of(), List.of());
}
