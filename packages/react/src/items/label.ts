const NAME_FIELDS = ['label', 'name', 'title', 'text', 'value'];

function textOf(value: unknown, depth: number): string {
  if (typeof value === 'function') return value.name;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 2) return '';
  const inner = (part: unknown) => (part == null ? '' : textOf(part, depth + 1));

  // A date in the machine's own format would differ between a server and a browser.
  if (value instanceof Date) return value.toJSON().replace(/T00:00:00.000Z|:00.000(?=Z)/, '');
  if (Array.isArray(value)) return value.slice(0, 20).map(inner).filter(Boolean).join(', ');
  const fields = value as Record<string, unknown>;
  if ('$$typeof' in value) {
    const { children, alt } = fields.props as Record<string, unknown>;
    return [children ?? alt].flat().map(inner).join('');
  }
  const names = Object.keys(value).filter((key) => /.name$/i.test(key));
  for (const group of [...NAME_FIELDS, names, 'id', 'key']) {
    const parts = [group]
      .flat()
      .map((name) => (typeof fields[name] === 'function' ? '' : inner(fields[name])));
    const text = parts.join(' ').trim();
    if (text) return text;
  }
  const own = (value as { toString?(): string }).toString?.();
  if (own && !own.startsWith('[object ')) return own;
  return inner(Object.values(value).filter((part) => typeof part !== 'function'));
}

/** The text for an item that comes with no `getLabel`. One with nothing to show gets its position. */
function defaultLabel(item: unknown, ptr: number): string {
  if (typeof item === 'string') return item;
  try {
    return textOf(item, 0) || `#${ptr}`;
  } catch {
    // An invalid date, or a getter or toString that threw.
    return `#${ptr}`;
  }
}

export type LabelOf<T> = (item: T, ptr: number) => string;

/** Labels items with `getLabel`, and by default where that is missing or gives no text or number. */
export const labeller =
  <T>(getLabel?: (item: T, ptr: number) => string | number): LabelOf<T> =>
  (item, ptr) =>
    defaultLabel(getLabel?.(item, ptr) ?? item, ptr);
