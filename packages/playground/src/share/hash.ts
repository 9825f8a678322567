/*
 * A link ends in `#kind=` and the base64url of UTF-8 JSON that has a version, `v`. Links are stored
 * by people, so every version must stay readable.
 */

export type Kind = 'list' | 'lesson' | 'lab';

/** Chromium opens no longer address. */
export const MAX_LINK_LENGTH = 2_000_000;

export function writeHash(kind: Kind, state: object, version = 1): string {
  const json = JSON.stringify({ v: version, ...state });
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte));
  const text = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}=${text}`;
}

/** What a sentence, a Markdown link or a mail program leaves after an address. */
const TRAILING = /(?:[\s.,;:!?'"()<>[\]{}*]|%[\da-f]{2}){1,40}$/i;

/**
 * What `read` makes of the state in a hash, why it cannot be read, or nothing if the hash is of
 * another kind. `read` throws if the state is not what it should be.
 */
export function readHash<S>(
  kind: Kind,
  hash: string,
  read: (state: Record<string, unknown>) => S,
  newest = 1,
) {
  if (!hash.startsWith(`#${kind}=`)) return undefined;
  try {
    const text = hash.slice(kind.length + 2).replace(TRAILING, '');
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
    const state = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)) as {
      v: number;
    };
    return state.v > newest
      ? { problem: 'This link was made by a newer playground.' }
      : read(state);
  } catch {
    return { problem: 'This link is damaged. It may have been cut short when it was copied.' };
  }
}
