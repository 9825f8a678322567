/**
 * For each key of `from`, its index in `to`, or −1. A repeated key is paired by the run it stands
 * in at either end, and otherwise in order. `editedAt` is a hint of where the two begin to differ.
 */
export function align(from: readonly unknown[], to: readonly unknown[], editedAt = Infinity) {
  const found = from.map(() => -1);
  let start = 0;
  let fromEnd = from.length;
  let toEnd = to.length;
  while (start < Math.min(fromEnd, toEnd, editedAt) && Object.is(from[start], to[start])) {
    found[start] = start++;
  }
  while (start < Math.min(fromEnd, toEnd) && Object.is(from[fromEnd - 1], to[toEnd - 1])) {
    found[--fromEnd] = --toEnd;
  }

  const places = new Map<unknown, number[]>();
  for (let index = toEnd - 1; index >= start; index--) {
    const stack = places.get(to[index]);
    if (stack) stack.push(index);
    else places.set(to[index], [index]);
  }
  for (let index = start; index < fromEnd; index++) {
    found[index] = places.get(from[index])?.pop() ?? -1;
  }
  return found;
}
