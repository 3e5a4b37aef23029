package pentomino.support.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import pentomino.support.PentoLanguage;
import pentomino.support.errors.Diagnostic;

/**
 * A named part of a program, as profiles and stack traces show it: a state, a subroutine, a structure or a loop. Its first
 * argument is the machine.
 */
public final class ProgramRootNode extends RootNode {
    private final PentoLanguage language;
    private final String name;
    private final SourceSection section;

    @Child
    private BodyNode body;

    public ProgramRootNode(PentoLanguage language, String name, SourceSection section, BodyNode body) {
        this(language, new FrameDescriptor(), name, section, body);
    }

    public ProgramRootNode(
            PentoLanguage language, FrameDescriptor locals, String name, SourceSection section, BodyNode body) {
        super(language, locals);
        this.language = language;
        // Tools print names as they are: to a terminal, and into a CDATA section of the flame graph.
        this.name = Diagnostic.printable(name).replace("]]>", "]] >");
        this.section = section;
        this.body = LocatedNode.locate(body, section, LocatedNode.Role.BODY);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return body.execute(frame);
    }

    @Override
    protected boolean prepareForCompilation(boolean rootCompilation, int compilationTier, boolean lastTier) {
        if (rootCompilation) {
            body.noteCompilation();
        }
        return true;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public SourceSection getSourceSection() {
        return section;
    }

    @Override
    public String toString() {
        return name;
    }

    Class<? extends TruffleLanguage<?>> languageClass() {
        return language.getClass();
    }
}
