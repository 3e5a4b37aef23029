package pentomino.tuga.runtime;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.ListVariables;
import pentomino.tuga.runtime.memory.Memory;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.memory.Stacks;
import pentomino.tuga.runtime.memory.ValueStack;
import pentomino.tuga.runtime.values.ForeignValues;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.video.Palette;

/** A machine's state as plain values. */
final class TugaStateDump {
    /** A debugger reads the state at every stop. */
    private static final int MOST_SHOWN_OF_STACK = 256;

    private TugaStateDump() {}

    static Map<String, Object> dump(TugaMachine machine, long commands, List<String> texts) {
        Memory memory = machine.memory();
        Palette palette = machine.screen().palette();
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("commands", commands);
        state.put("errors", machine.errors().count());
        state.put("variables", variables(memory.registers()));
        state.put("ans", ForeignValues.toPlain(memory.registers().read(Registers.ANS)));
        state.put("lists", lists(memory.lists()));
        state.put("strings", strings(memory));
        addTurtlesAndStacks(state, machine, Integer.MAX_VALUE);
        state.put("palette", colours(palette));
        state.put("brightness", palette.brightness());
        state.put("texts", texts);
        state.put("paused", machine.frames().isPaused());
        state.put("fps", machine.device().showsRate());
        return state;
    }

    static Map<String, Object> forDebugger(TugaMachine machine) {
        Map<String, Object> state = new LinkedHashMap<>();
        addTurtlesAndStacks(state, machine, MOST_SHOWN_OF_STACK);
        return state;
    }

    private static void addTurtlesAndStacks(Map<String, Object> state, TugaMachine machine, int mostValues) {
        Map<String, Object> stacks = new LinkedHashMap<>();
        for (int i = Stacks.SYSTEM; i <= Stacks.HIGHEST; i++) {
            ValueStack stack = machine.stacks().numbered(i);
            double[] top = stack.take(Math.min(stack.size(), mostValues), false);
            stacks.put(Integer.toString(i), ForeignValues.toPlain(new NumberList(top)));
        }
        state.put("turtle", machine.turtles().selectedIndex());
        state.put("turtles", machine.turtles().state());
        state.put("stack", machine.stacks().selectedIndex());
        state.put("stacks", stacks);
    }

    private static Map<String, Object> variables(Registers registers) {
        Map<String, Object> variables = new LinkedHashMap<>();
        for (int i = 0; i < Registers.ANS; i++) {
            variables.put(TugaVariables.registerName(i), ForeignValues.toPlain(registers.read(i)));
        }
        return variables;
    }

    /** A named list ʟL1 keeps its ʟ, or it would hide L₁. */
    private static Map<String, Object> lists(ListVariables lists) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (ListVariable list : lists.allDefined()) {
            String name = TugaVariables.plainName(list);
            String bare = name.replace("ʟ", "");
            values.put(values.containsKey(bare) ? name : bare, ForeignValues.toPlain(list.value()));
        }
        return values;
    }

    private static Map<String, Object> strings(Memory memory) {
        Map<String, Object> strings = new LinkedHashMap<>();
        for (int i = 0; i < Memory.STRING_COUNT; i++) {
            if (memory.hasString(i)) {
                strings.put("Str" + i, memory.string(i).toString());
            }
        }
        return strings;
    }

    private static Map<String, Object> colours(Palette palette) {
        Map<String, Object> colours = new LinkedHashMap<>();
        for (int i = 0; i < Palette.SIZE; i++) {
            colours.put(Integer.toString(i), HexFormat.of().toHexDigits(palette.shown(i, Palette.FULL_BRIGHTNESS), 6));
        }
        return colours;
    }
}
