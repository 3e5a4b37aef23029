package pentomino.ptml.nodes.expression;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.TaggedValue;

/** Reads one argument. Only its text allocates, and compiled code never asks for that directly. */
public abstract class OperandNode extends Node {
    public abstract int number(Memory memory);

    /** The value as a {@link TaggedValue}, to see whether it is an integer. Its low half counts only if it is. */
    public abstract long word(Memory memory);

    /** The text, which is not copied if it is long. */
    public abstract CharSequence characters(Memory memory);

    public final String text(Memory memory) {
        return characters(memory).toString();
    }

    public static OperandNode of(Argument argument, Symbols symbols) {
        return switch (argument) {
            case Argument.Numeral numeral -> new Literal(numeral.value());
            case Argument.Letter letter -> new Literal(letter.code());
            case Argument.Text text -> new Literal(text.text());
            case Argument.Name name -> new Variable(symbols.variables().of(name.name()));
            case Argument.Element element ->
                new Element(symbols.arrays().of(element.array()), of(element.index(), symbols));
        };
    }

    public static final class Literal extends OperandNode {
        private final int number;
        private final long word;
        private final @Nullable String text;

        public Literal(int number) {
            this.number = number;
            this.word = TaggedValue.of(number);
            this.text = null;
        }

        Literal(String text) {
            this.number = Numbers.ofLiteral(text);
            this.word = TaggedValue.of(text);
            this.text = text;
        }

        @Override
        public int number(Memory memory) {
            return number;
        }

        @Override
        public long word(Memory memory) {
            return word;
        }

        @Override
        public CharSequence characters(Memory memory) {
            return text != null ? text : Integer.toString(number);
        }
    }

    private static final class Variable extends OperandNode {
        private final int slot;
        private final BranchProfile noNumber = BranchProfile.create();

        Variable(int slot) {
            this.slot = slot;
        }

        @Override
        public int number(Memory memory) {
            long word = memory.peek(slot);
            if (word >= 0) {
                return (int) word;
            }
            noNumber.enter();
            return memory.parse(slot);
        }

        @Override
        public long word(Memory memory) {
            return memory.word(slot);
        }

        @Override
        public CharSequence characters(Memory memory) {
            return memory.characters(slot);
        }
    }

    private static final class Element extends OperandNode {
        private final int slot;
        private final BranchProfile noInteger = BranchProfile.create();

        @Child
        private OperandNode index;

        Element(int slot, OperandNode index) {
            this.slot = slot;
            this.index = index;
        }

        @Override
        public long word(Memory memory) {
            ValueArray array = memory.array(slot);
            int at = index.number(memory);
            int number = array.peek(at);
            if (number != ValueArray.OTHER) {
                return TaggedValue.of(number);
            }
            noInteger.enter();
            return array.otherWord(at);
        }

        @Override
        public int number(Memory memory) {
            ValueArray array = memory.array(slot);
            int at = index.number(memory);
            int number = array.peek(at);
            if (number != ValueArray.OTHER) {
                return number;
            }
            noInteger.enter();
            return array.otherNumber(at);
        }

        @Override
        public CharSequence characters(Memory memory) {
            return memory.array(slot).existing().characters(index.number(memory));
        }
    }
}
