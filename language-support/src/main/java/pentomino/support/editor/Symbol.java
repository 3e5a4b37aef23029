package pentomino.support.editor;

import java.util.Locale;

/**
 * Something that a program names.
 *
 * @param isLocal whether other files of the program mean something else by the name
 */
public record Symbol(Kind kind, String name, boolean isLocal) {
    public enum Kind {
        VARIABLE,
        CONSTANT,
        ARRAY,
        LABEL,
        STATE,
        SHAPE,
        BUFFER,
        TILE,
        /** A file that is used by its name, and keeps its own names to itself. Renaming it renames the file. */
        STRUCTURE,
        /** A file that is part of the program. */
        FILE;

        public String noun() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isFile() {
            return this == STRUCTURE || this == FILE;
        }
    }

    public Symbol(Kind kind, String name) {
        this(kind, name, false);
    }
}
