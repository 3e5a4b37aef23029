// Warms some benchmarks up, then runs them in turns and prints each run's index, milliseconds and result.
// The benchmark runner defines `contestants` and `rounds` in a script before this one.
const WARM_UP_ROUNDS = 6;
const WARM_UP_MILLISECONDS = 6000;

for (let round = 0, start = Date.now(); round < WARM_UP_ROUNDS || Date.now() - start < WARM_UP_MILLISECONDS; round++) {
  contestants.forEach((once) => once());
}
for (let round = 0; round < rounds; round++) {
  contestants.forEach((once, index) => {
    const start = Date.now();
    const outcome = once();
    console.log(index, Date.now() - start, outcome);
  });
}
