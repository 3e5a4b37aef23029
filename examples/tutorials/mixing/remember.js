// remember.js
const adder = pento.load("adder.t");
const answers = [
  [adder(0, 0), adder(0, 1)],
  [adder(1, 0), adder(1, 1)],
];
(a, b) => answers[a][b];
