package pentomino.support.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import pentomino.support.debugger.DebuggerVariables;
import pentomino.support.interop.Variables;
import pentomino.support.interop.VariablesScope;
import pentomino.support.runtime.Machine;

/**
 * The base of every node that tools see. It holds the source position and the standard tags, and shows a debugger the
 * machine. A subclass that declares {@code execute} adds {@code @GenerateWrapper}.
 */
@ExportLibrary(NodeLibrary.class)
public abstract class LocatedNode extends Node implements InstrumentableNode {
    /** What a node is to tools. */
    public enum Role {
        /** It has a position for errors, and nothing stops at it. */
        PART,
        STATEMENT,
        /** A statement that calls another root. */
        CALL,
        /** All that a root does. */
        BODY
    }

    private @Nullable SourceSection section;
    private Role role = Role.PART;

    /** Gives a new node its position, and returns it. */
    public static <N extends LocatedNode> N locate(N node, SourceSection section, Role role) {
        LocatedNode located = node;
        located.section = section;
        located.role = role;
        return node;
    }

    @Override
    public @Nullable SourceSection getSourceSection() {
        return section;
    }

    @Override
    public boolean isInstrumentable() {
        return role != Role.PART;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return switch (role) {
            case PART -> false;
            case STATEMENT -> tag == StandardTags.StatementTag.class;
            case CALL -> tag == StandardTags.StatementTag.class || tag == StandardTags.CallTag.class;
            case BODY -> tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class;
        };
    }

    @ExportMessage
    public final boolean hasScope(@Nullable Frame frame) {
        return frame != null;
    }

    @ExportMessage
    public final Object getScope(@Nullable Frame frame, boolean nodeEnter) throws UnsupportedMessageException {
        if (frame == null) {
            throw UnsupportedMessageException.create();
        }
        return scopeOf((Machine) frame.getArguments()[0]);
    }

    @TruffleBoundary
    private Object scopeOf(Machine machine) {
        Variables variables = new DebuggerVariables(machine);
        return new VariablesScope(((ProgramRootNode) getRootNode()).languageClass(), "program", () -> variables);
    }
}
