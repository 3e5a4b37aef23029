package pentomino.tests.ptml;

import pentomino.tests.contract.LanguageContract;

class PtmlContractTest extends LanguageContract {
    PtmlContractTest() {
        super(new PtmlSamples());
    }
}
