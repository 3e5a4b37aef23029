package pentomino.tetromino.linker;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import pentomino.support.errors.ProgramError;

/** The files that are being linked, outermost first. */
public final class UseChain {
    public static final int DEEPEST_NESTING = 1000;

    private final Set<String> names = new LinkedHashSet<>();
    private final String files;

    /** Takes what messages call the files, in the plural. */
    public UseChain(String files) {
        this.files = files;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    public void enter(String name) {
        names.add(name);
    }

    public void leave(String name) {
        names.remove(name);
    }

    void clear() {
        names.clear();
    }

    public void refuseCircle(String name, SourceSection use) {
        if (names.contains(name)) {
            throw ProgramError.syntax(
                    use,
                    names.stream()
                            .dropWhile(link -> !link.equals(name))
                            .collect(Collectors.joining(" -> ", "circular use: ", " -> " + name)));
        }
    }

    public void checkDepth(int depth, SourceSection use) {
        if (depth > DEEPEST_NESTING) {
            throw ProgramError.syntax(use, files + " are nested more than " + DEEPEST_NESTING + " deep");
        }
    }
}
