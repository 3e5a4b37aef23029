package pentomino.tuga.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.errors.Diagnostic;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.calculator.Detokenizer;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.ExpressionParser;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.Listing;
import pentomino.tuga.runtime.MainProgram;
import pentomino.tuga.runtime.ProgramText;
import pentomino.tuga.runtime.Translator;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Faults;

/** Turns Tuga text into code: the main program once for all machines, and all else for the machine that asks. */
public final class TugaTranslator implements Translator {
    private final PentoLanguage language;

    public TugaTranslator(PentoLanguage language) {
        this.language = language;
    }

    public MainProgram main(Source file, MachineReference<TugaMachine> machines) throws IOException {
        Map<String, ListSlot> slots = new LinkedHashMap<>();
        ExpressionBuilder basic = new ExpressionBuilder(
                machines, name -> slots.computeIfAbsent(name, _ -> new ListSlot(slots.size(), null)));
        ProgramText text = textOf(file);
        Listing listing = new ListingBuilder(parse(text.source()), basic, 0).build(language, "main");
        return new MainProgram(file, text.warnings(), listing, List.copyOf(slots.keySet()));
    }

    @Override
    public ProgramText textOf(Source source) throws IOException {
        String text = source.getCharacters().toString();
        if (!CalculatorFile.hasMagic(text) && !CalculatorFile.isProgramName(source.getName())) {
            return new ProgramText(source, List.of());
        }
        byte[] file = language.encodingOf(source)
                .map(encoding -> encoding.bytesOf(text))
                .orElseGet(() -> text.getBytes(StandardCharsets.ISO_8859_1));
        CalculatorFile.Contents program = CalculatorFile.programIn(file);
        List<String> warnings = new ArrayList<>(program.warnings());
        if (CalculatorFile.isMachineCode(program.body())) {
            warnings.add(CalculatorFile.MACHINE_CODE);
        }
        String lines = Detokenizer.textOf(Catalogue.VOCABULARY, program.body()).text();
        Source read = Source.newBuilder(language.id(), lines, source.getName()).build();
        return new ProgramText(
                read,
                warnings.stream()
                        .map(warning -> Diagnostic.warning(read.createSection(0, 0), warning))
                        .toList());
    }

    @Override
    public Listing listing(TugaMachine machine, Source text, int base) {
        String name = text.getName().replaceFirst("(?s).*[/\\\\]", "");
        return new ListingBuilder(parse(text), builderFor(machine), base).build(language, name);
    }

    @Override
    public CallTarget statements(TugaMachine machine, String code) {
        try {
            List<Expression> statements = ExpressionParser.parse(Catalogue.VOCABULARY, code, 0, code.length())
                    .statements();
            if (statements.isEmpty()) {
                throw Faults.of("syntax error: there is no expression in the string");
            }
            return new StatementsRoot(language, builderFor(machine).valueOf(statements)).getCallTarget();
        } catch (SyntaxFault fault) {
            throw Faults.of(fault.reason());
        }
    }

    @Override
    public boolean asksForAns(Source lines) {
        return parse(lines).lines().reversed().stream()
                .map(Syntax.Line::content)
                .filter(content -> !(content instanceof Syntax.Remark))
                .limit(1)
                .anyMatch(last -> last instanceof Syntax.Instruction instruction
                        && Catalogue.command(instruction.command()).givesAnswer());
    }

    @Override
    public List<String> vocabulary() {
        Stream<String> functions = Catalogue.FUNCTIONS.stream()
                .flatMap(function -> function.word().spellings().stream())
                .filter(spelling -> Character.isLowerCase(spelling.charAt(0)) && spelling.length() > 1);
        return Stream.concat(Catalogue.VOCABULARY.commandNames().stream(), functions)
                .toList();
    }

    private static Syntax.Script parse(Source text) {
        return Parser.parse(Catalogue.VOCABULARY, text);
    }

    private ExpressionBuilder builderFor(TugaMachine machine) {
        MachineReference<TugaMachine> reference = language.newMachineReference(TugaMachine.class);
        reference.register(machine);
        return new ExpressionBuilder(
                reference, name -> new ListSlot(0, machine.memory().lists().named(name)));
    }

    /** It has no source, so its errors are those of the line that evaluates it. */
    private static final class StatementsRoot extends RootNode {
        @Child
        private ExpressionNode statements;

        StatementsRoot(PentoLanguage language, ExpressionNode statements) {
            super(language);
            this.statements = statements;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return statements.execute(frame);
        }

        @Override
        public boolean isInternal() {
            return true;
        }

        @Override
        public String getName() {
            return "expr(";
        }
    }
}
