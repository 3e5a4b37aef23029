// Runs a benchmark several times in one process, and prints each run's milliseconds and result.
// The benchmark runner defines `once` in a script before this one.
for (let round = 0; round < rounds; round++) {
  const start = Date.now();
  const outcome = once();
  console.log(Date.now() - start, outcome);
}
