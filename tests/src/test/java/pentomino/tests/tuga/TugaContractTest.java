package pentomino.tests.tuga;

import pentomino.tests.contract.LanguageContract;

class TugaContractTest extends LanguageContract {
    TugaContractTest() {
        super(new TugaSamples());
    }
}
