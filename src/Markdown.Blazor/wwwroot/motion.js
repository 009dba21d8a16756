export function isReduced() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
