export const MAX_CELLS = 2_000_000;
export const MAX_CHARACTERS = 200;
export const MAX_YEARS = 200;
export const MAX_PAYMENTS = 100_000;
