// Subroutine calls on global variables: each step calls mix twice.
let x = 1;
let sum = 0;
function mix() {
  x = (x * 75 + 74) % 65537;
}
function step() {
  mix();
  mix();
  sum = (sum + x) % 1000003;
}
function run() {
  x = 1;
  sum = 0;
  for (let i = 0; i < 100000000; i++) {
    step();
  }
  return sum;
}
var result = run();
