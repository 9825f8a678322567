/** Those of a ring's `pointers` that point at an item. */
export const pointersWithin = (pointers: Record<string, number>, size: number) =>
  Object.fromEntries(
    Object.entries(pointers).filter(([, ptr]) => Number.isInteger(ptr) && ptr >= 1 && ptr <= size),
  );
