// Arrays: counts the primes below 200000 with a sieve, a thousand times over.
function run() {
  const size = 200000;
  const crossed = new Array(size).fill(0);
  let total = 0;
  for (let round = 0; round < 1000; round++) {
    for (let i = 0; i < size; i++) {
      crossed[i] = 0;
    }
    for (let i = 2; i < size; i++) {
      if (crossed[i] === 0) {
        total++;
        for (let j = i + i; j < size; j += i) {
          crossed[j] = 1;
        }
      }
    }
  }
  return total;
}
var result = run();
