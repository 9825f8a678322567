/** The props that a component does not read itself, and so passes to its element. */
export function omit(props: object, own: ReadonlySet<string>): object {
  const others: Record<string, unknown> = {};
  for (const name in props) if (!own.has(name)) others[name] = props[name as never];
  return others;
}
