import fc from 'fast-check';

/** Seeded, so that a failure can be repeated. */
export function forAll(arbitraries, check, numRuns = 300) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 365, numRuns },
  );
}

export const between = (min, max) => fc.double({ min, max, noNaN: true });

/** Rates as banks print them: whole hundredths of a percent. */
export const printedRate = fc.integer({ min: 1, max: 2500 }).map((hundredths) => hundredths / 10_000);

export const usualPeriods = fc.constantFrom(1, 2, 4, 12, 26, 52, 365);
