package pentomino.tests.cgl;

import pentomino.tests.contract.LanguageContract;

class CglContractTest extends LanguageContract {
    CglContractTest() {
        super(new CglSamples());
    }
}
