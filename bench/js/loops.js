// Integer loops: the Collatz steps of every number up to 100000, twenty times over.
function run() {
  let total = 0;
  for (let round = 0; round < 20; round++) {
    for (let start = 1; start <= 100000; start++) {
      let n = start;
      while (n !== 1) {
        n = n % 2 === 0 ? n / 2 : 3 * n + 1;
        total++;
      }
    }
  }
  return total;
}
var result = run();
