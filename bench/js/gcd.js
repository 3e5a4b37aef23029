// Euclid's algorithm: the sum of the greatest common divisors of all pairs up to 8000.
function run() {
  let total = 0;
  for (let i = 1; i <= 8000; i++) {
    for (let j = 1; j <= 8000; j++) {
      let a = i;
      let b = j;
      while (b !== 0) {
        const rest = a % b;
        a = b;
        b = rest;
      }
      total += a;
    }
  }
  return total;
}
var result = run();
