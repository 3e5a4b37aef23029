package pentomino.tests.tetriscript;

import pentomino.tests.contract.LanguageContract;

class TetriScriptContractTest extends LanguageContract {
    TetriScriptContractTest() {
        super(new TetriScriptSamples());
    }
}
