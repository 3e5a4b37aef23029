package pentomino.tests.tetromino;

import pentomino.tests.contract.LanguageContract;

class TetrominoContractTest extends LanguageContract {
    TetrominoContractTest() {
        super(new TetrominoSamples());
    }
}
