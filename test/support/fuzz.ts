/** fast-check parameters: seeded and quick, unless `npm run fuzz` asks for a fresh seed and many times the runs. */
export function fuzz(numRuns = 200) {
  const { VITE_FUZZ_FACTOR: factor = 1, VITE_FUZZ_SEED: seed = 20240203 } = import.meta.env;
  return { seed: Number(seed), numRuns: numRuns * Number(factor) };
}
