package pentomino.ptml.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import pentomino.support.check.Sections;

/** A line that is neither empty nor a comment. */
public sealed interface Line {
    /** The line without its outer blanks. */
    SourceSection section();

    record Label(String name, SourceSection section) implements Line {
        public SourceSection nameSection() {
            return Sections.trimmed(Sections.part(section, 0, section.getCharLength() - 1));
        }
    }

    record Include(String path, SourceSection section) implements Line {
        public SourceSection pathSection() {
            return Sections.trimmed(Sections.part(section, Parser.INCLUDE.length(), section.getCharLength()));
        }
    }

    /**
     * A command. Its parts' positions are worked out when asked for, since a correct program needs none to run.
     *
     * @param name in upper case; it need not be that of any command
     * @param isFaulty whether the line has a syntax error, and so only the arguments before that
     */
    record Statement(String name, List<Argument> arguments, SourceSection section, boolean isFaulty) implements Line {
        public SourceSection nameSection() {
            return Sections.part(section, 0, Parser.nameLength(Sections.textOf(section)));
        }

        /** Where each argument is written, a faulty one too. */
        public List<SourceSection> argumentSections() {
            return ArgumentParser.sectionsOf(section);
        }
    }
}
