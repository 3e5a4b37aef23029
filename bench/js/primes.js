// Trial division: counts the primes below 7000000.
function run() {
  let total = 0;
  for (let n = 2; n < 7000000; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) {
      divisor++;
    }
    if (divisor * divisor > n) {
      total++;
    }
  }
  return total;
}
var result = run();
