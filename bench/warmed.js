// Warms a benchmark up, then runs it several times and prints each run's milliseconds and result.
// The benchmark runner defines `once` and `rounds` in a script before this one.
const WARM_UP_ROUNDS = 6;
const WARM_UP_MILLISECONDS = 6000;

for (let round = 0, start = Date.now(); round < WARM_UP_ROUNDS || Date.now() - start < WARM_UP_MILLISECONDS; round++) {
  once();
}
for (let round = 0; round < rounds; round++) {
  const start = Date.now();
  const outcome = once();
  console.log(Date.now() - start, outcome);
}
