/* Writing one's own `push` or `map` is a common exercise. The sandbox must not run those for its own ends. */
import { host } from './host.js';

const { get, set } = Reflect;

const originals = (
  host.mayPatch ? [Array.prototype, String.prototype, Function.prototype, Object] : []
)
  .flatMap((owner: object) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([name, { value }]) => ({
      owner,
      name,
      original: value as unknown,
    })),
  )
  .filter(({ original }) => typeof original === 'function');

/** Does some work with the built-in methods as they were at the start. */
export function withOriginals<T>(work: () => T): T {
  const patched: { owner: object; name: string; own: unknown }[] = [];
  for (let at = 0; at < originals.length; at++) {
    const { owner, name, original } = originals[at]!;
    const own: unknown = get(owner, name);
    if (own !== original && set(owner, name, original))
      patched[patched.length] = { owner, name, own };
  }
  try {
    return work();
  } finally {
    for (const { owner, name, own } of patched) set(owner, name, own);
  }
}
