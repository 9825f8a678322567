/** The most items that the playground takes or makes. */
export const MAX_ITEMS = 1_000_000;

export const count = (value: number) => value.toLocaleString('en');
