/*
 * A draft is `{ "v": 1, "code": "…" }` under `clist-lab:` and its key in `localStorage`. Every
 * version must stay readable. Storage may be blocked or full, and the lab works without it.
 */

const nameOf = (key: string) => `clist-lab:${key}`;

export function readDraft(key: string): string | undefined {
  try {
    const { code } = JSON.parse(localStorage.getItem(nameOf(key)) ?? '{}') as { code?: unknown };
    return typeof code === 'string' ? code : undefined;
  } catch {
    return undefined;
  }
}

export function writeDraft(key: string, code: string): void {
  try {
    localStorage.setItem(nameOf(key), JSON.stringify({ v: 1, code }));
  } catch {
    // The text is still in the editor.
  }
}
