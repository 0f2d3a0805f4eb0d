/** Whether a value is an asymmetric matcher, such as `expect.any(Number)`. */
export function isPattern(value: object): boolean {
  // `in` first, so that a proxy which invents or refuses unknown keys is not taken for one.
  return 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function';
}
