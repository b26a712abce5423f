/** Runs in the page, and gives each load the same numbers. It is the Park-Miller generator. */
export function seedRandom(): void {
  const modulus = 2 ** 31 - 1;
  let seed = 1;
  Math.random = () => (seed = (seed * 48_271) % modulus) / modulus;
}
