package pentomino.ptml.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.Operand;

/**
 * Reads one argument: a variable, a literal or an element. These are one class, since a test of a final field costs the
 * interpreter less than a virtual call, and the compiler nothing. Compiled code never asks for the text directly.
 */
public final class OperandNode extends Node {
    private static final int NO_SLOT = -1;

    private final int variable;
    private final int number;
    private final long word;
    private final String text;

    @Child
    private @Nullable ElementNode element;

    @CompilationFinal
    private boolean hasParsed;

    private OperandNode(int variable, int number, String text, @Nullable ElementNode element) {
        this.variable = variable;
        this.number = number;
        this.word = TaggedValue.of(text);
        this.text = text;
        this.element = element;
    }

    public static OperandNode of(Argument argument, Symbols symbols) {
        return switch (argument) {
            case Argument.Numeral numeral -> literal(numeral.value());
            case Argument.Letter letter -> literal(letter.code());
            case Argument.Text text -> new OperandNode(NO_SLOT, Numbers.ofLiteral(text.text()), text.text(), null);
            case Argument.Name name -> new OperandNode(symbols.variables().of(name.name()), 0, "", null);
            case Argument.Element element ->
                new OperandNode(
                        NO_SLOT,
                        0,
                        "",
                        new ElementNode(symbols.arrays().of(element.array()), of(element.index(), symbols)));
        };
    }

    public static OperandNode literal(int number) {
        return new OperandNode(NO_SLOT, number, Integer.toString(number), null);
    }

    public boolean isVariable(int slot) {
        return variable == slot;
    }

    public boolean isElement() {
        return element != null;
    }

    public int number(Memory memory) {
        if (variable == NO_SLOT) {
            return element == null ? number : element.number(memory);
        }
        long value = memory.peek(variable);
        return value >= 0 ? (int) value : parse(memory);
    }

    /** The value as a {@link TaggedValue}, to see whether it is an integer. Its low half counts only if it is. */
    public long word(Memory memory) {
        if (variable == NO_SLOT) {
            return element == null ? word : element.word(memory);
        }
        return memory.word(variable);
    }

    /** The text, which is not copied if it is long. */
    public CharSequence characters(Memory memory) {
        if (variable == NO_SLOT) {
            return element == null ? text : element.characters(memory);
        }
        return memory.characters(variable);
    }

    public String text(Memory memory) {
        return characters(memory).toString();
    }

    public Operand describe(FastPathBuilder path) {
        if (element != null) {
            return path.element(element.slot, element.index.describe(path));
        }
        if (variable != NO_SLOT) {
            return path.variable(variable);
        }
        return TaggedValue.isText(word) ? path.refuse() : path.literal(number);
    }

    private int parse(Memory memory) {
        if (!hasParsed) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasParsed = true;
        }
        return memory.parse(variable);
    }

    private static final class ElementNode extends Node {
        private final int slot;
        private final BranchProfile hasRoom = BranchProfile.create();
        private final BranchProfile noInteger = BranchProfile.create();

        @Child
        private OperandNode index;

        ElementNode(int slot, OperandNode index) {
            this.slot = slot;
            this.index = index;
        }

        int number(Memory memory) {
            ValueArray array = memory.array(slot);
            int at = index.number(memory);
            int number = array.peek(at, hasRoom);
            if (number != ValueArray.OTHER) {
                return number;
            }
            noInteger.enter();
            return array.otherNumber(at);
        }

        long word(Memory memory) {
            ValueArray array = memory.array(slot);
            int at = index.number(memory);
            int number = array.peek(at, hasRoom);
            if (number != ValueArray.OTHER) {
                return TaggedValue.of(number);
            }
            noInteger.enter();
            return array.otherWord(at);
        }

        CharSequence characters(Memory memory) {
            return memory.array(slot).existing().characters(index.number(memory));
        }
    }
}
