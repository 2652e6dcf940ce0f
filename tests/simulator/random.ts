/** Seeded dice. The same seed gives the same throws. */
export function dice(seed) {
  let state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
  // A Weyl sequence, scrambled by MurmurHash3's last step.
  function next() {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  const whole = (low, high) => low + Math.floor(next() * (high - low + 1));
  const hex = () => (0x10000 + whole(0, 0xffff)).toString(16).slice(1);
  return {
    next,
    whole,
    chance: (share) => next() < share,
    pick: (choices) => choices[whole(0, choices.length - 1)],
    /** As likely to be short as long: each tenfold gets the same share. */
    span: (low, high) => Math.round(low * (high / low) ** next()),
    uuid: () => `${hex()}${hex()}-${hex()}-4${hex().slice(1)}-8${hex().slice(1)}-${hex()}${hex()}${hex()}`,
  };
}
