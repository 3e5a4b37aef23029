package pentomino.ptml.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.fastpath.WordFormat;
import pentomino.support.text.SharedText;

/** The variables and arrays, by slot. In compiled code an integer variable is one load or store at a fixed address. */
public final class Memory {
    private static final int FIRST_VARIABLE = WordFormat.SCRATCH_WORDS;

    private final Symbols symbols;
    private final MemoryBudget memoryBudget;

    /** Each variable's {@link TaggedValue}, after the scratch words of the fast paths. */
    @CompilationFinal(dimensions = 0)
    private long[] words = new long[FIRST_VARIABLE];

    /** Each variable's string, which counts only while its word says so. */
    private CharSequence[] texts = {};

    @CompilationFinal(dimensions = 1)
    private ValueArray[] arrays = {};

    public Memory(Symbols symbols, MemoryBudget memoryBudget) {
        this.symbols = symbols;
        this.memoryBudget = memoryBudget;
        fitSymbols();
    }

    /** The low half is the variable's number unless the word is negative. */
    public long word(int slot) {
        long word = words[slot];
        if (word == TaggedValue.UNSET) {
            throw missingVariable(slot);
        }
        return word;
    }

    public long[] words() {
        return words;
    }

    /** The word unchecked: if it is negative, only {@link #parse} gives the number. */
    public long peek(int slot) {
        return words[slot];
    }

    @TruffleBoundary
    public int parse(int slot) {
        int number = Numbers.ofValue(text(slot));
        words[slot] = TaggedValue.of(number) | TaggedValue.TEXT | (words[slot] & TaggedValue.CONSTANT);
        return number;
    }

    public String text(int slot) {
        return characters(slot).toString();
    }

    /** The text, without copying it if it is a {@link SharedText}. */
    public CharSequence characters(int slot) {
        long word = word(slot);
        return TaggedValue.isText(word) ? texts[slot] : Integer.toString((int) word);
    }

    public void set(int slot, int number) {
        words[slot] = TaggedValue.of(number);
    }

    @TruffleBoundary
    public void set(int slot, CharSequence text) {
        long word = TaggedValue.of(text);
        if (TaggedValue.isText(word)) {
            // A shared text is most likely made from the one that it replaces.
            memoryBudget.take(MemoryBudget.sizeOf(text)
                    - (text instanceof SharedText ? Math.min(text.length(), texts[slot].length()) : 0));
            texts[slot] = text;
        }
        words[slot] = word;
    }

    public void refuseConstant(int slot) {
        if (isConstant(slot)) {
            CompilerDirectives.transferToInterpreter();
            throw Errors.of("Constant cannot be modified", symbols.variables().name(slot));
        }
    }

    public void define(int slot, String text) {
        if (words[slot] != TaggedValue.UNSET) {
            throw Errors.of("Duplicated constant", symbols.variables().name(slot));
        }
        set(slot, text);
        words[slot] |= TaggedValue.CONSTANT;
    }

    /** The array in that slot, which is empty if it has not been created. */
    public ValueArray array(int slot) {
        return arrays[slot];
    }

    public ValueArray[] arraysBySlot() {
        return arrays;
    }

    /** Reads a variable or an element that is named only at run time. */
    public String lookUp(Argument argument) {
        return switch (argument) {
            case Argument.Name(String name) -> findText(name).orElseThrow(() -> missingVariable(name));
            case Argument.Element(String name, Argument index) ->
                findArray(name).orElseThrow(() -> missingArray(name)).text(Numbers.ofValue(lookUp(index)));
            case Argument.Numeral(int value) -> Integer.toString(value);
            case Argument.Letter(char code) -> Integer.toString(code);
            case Argument.Text(String text) -> text;
        };
    }

    public Optional<String> findText(String name) {
        int slot = symbols.variables().find(name);
        return slot == Symbols.Slots.NONE || words[slot] == TaggedValue.UNSET
                ? Optional.empty()
                : Optional.of(text(slot));
    }

    public Optional<ValueArray> findArray(String name) {
        int slot = symbols.arrays().find(name);
        return slot == Symbols.Slots.NONE
                ? Optional.empty()
                : Optional.of(arrays[slot]).filter(ValueArray::exists);
    }

    /** The variables and constants that are set, in the order of their names. */
    public Map<String, String> variables() {
        Map<String, String> values = new TreeMap<>();
        for (int slot = FIRST_VARIABLE; slot < words.length; slot++) {
            if (words[slot] != TaggedValue.UNSET) {
                values.put(symbols.variables().name(slot), text(slot));
            }
        }
        return values;
    }

    public List<String> constants() {
        return IntStream.range(FIRST_VARIABLE, words.length)
                .filter(this::isConstant)
                .mapToObj(symbols.variables()::name)
                .sorted()
                .toList();
    }

    /** The arrays that exist, in the order of their names. */
    public Map<String, ValueArray> arrays() {
        Map<String, ValueArray> existing = new TreeMap<>();
        Arrays.stream(arrays).filter(ValueArray::exists).forEach(array -> existing.put(array.name(), array));
        return existing;
    }

    ProgramError missingArray(String name) {
        return Errors.notFound("Array", name, arrays().keySet());
    }

    public boolean fitsSymbols() {
        return words.length == symbols.variables().count()
                && arrays.length == symbols.arrays().count();
    }

    /** Makes room for new names, which moves the memory. */
    public void fitSymbols() {
        int known = words.length;
        words = Arrays.copyOf(words, symbols.variables().count());
        texts = Arrays.copyOf(texts, words.length);
        unsetFrom(known);
        int knownArrays = arrays.length;
        arrays = Arrays.copyOf(arrays, symbols.arrays().count());
        for (int slot = knownArrays; slot < arrays.length; slot++) {
            arrays[slot] = new ValueArray(symbols.arrays().name(slot), this, memoryBudget);
        }
    }

    public void clear() {
        unsetFrom(FIRST_VARIABLE);
        Arrays.stream(arrays).forEach(ValueArray::delete);
    }

    /** The bytes in use. It also lets go of the strings that numbers have replaced, and of shared buffers. */
    public long sizeInBytes() {
        long bytes = 0;
        for (int slot = FIRST_VARIABLE; slot < words.length; slot++) {
            texts[slot] = TaggedValue.isText(words[slot]) ? texts[slot].toString() : "";
            bytes += texts[slot].length();
        }
        return bytes + Arrays.stream(arrays).mapToLong(ValueArray::sizeInBytes).sum();
    }

    private boolean isConstant(int slot) {
        return (words[slot] & TaggedValue.CONSTANT) != 0;
    }

    private void unsetFrom(int slot) {
        Arrays.fill(words, slot, words.length, TaggedValue.UNSET);
        Arrays.fill(texts, slot, texts.length, "");
    }

    private ProgramError missingVariable(int slot) {
        CompilerDirectives.transferToInterpreter();
        return missingVariable(symbols.variables().name(slot));
    }

    private ProgramError missingVariable(String name) {
        return Errors.notFound("Variable", name, variables().keySet());
    }
}
