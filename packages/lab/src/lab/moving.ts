/* What an editor needs when it is moved to another document, such as a frame's or a popup's. */

const TAG = 'clist-lab-anchor';

/**
 * Calls `listener` whenever `parent` is put in a page, which may be another. Only a custom element
 * is told of that. Gives the way to stop.
 */
export function onMove(parent: HTMLElement, listener: () => void): () => void {
  if (!customElements.get(TAG)) {
    customElements.define(
      TAG,
      class extends HTMLElement {
        connectedCallback() {
          this.dispatchEvent(new Event('moved'));
        }
      },
    );
  }
  const anchor = parent.appendChild(document.createElement(TAG));
  anchor.hidden = true;
  anchor.addEventListener('moved', listener);
  return () => anchor.remove();
}

/** The document's selection, as seen from within a shadow root. */
function selectionIn(root: ShadowRoot): Selection {
  const selection = root.ownerDocument.getSelection()!;
  const [range] = selection.getComposedRanges({ shadowRoots: [root] });
  const ends = [
    [range?.startContainer ?? null, range?.startOffset ?? 0],
    [range?.endContainer ?? null, range?.endOffset ?? 0],
  ];
  if (selection.direction === 'backward') ends.reverse();
  const [anchorNode, anchorOffset, focusNode, focusOffset] = ends.flat();
  const own = { anchorNode, anchorOffset, focusNode, focusOffset };
  return new Proxy(selection, {
    get(_, key) {
      const value: unknown = Reflect.get(key in own ? own : selection, key);
      return typeof value === 'function' ? value.bind(selection) : value;
    },
  });
}

/** The document in which each shadow root first had an editor. */
const homes = new WeakMap<Node, Document>();

/** A shadow root keeps two things of the document that it came from. This makes it let go of them. */
export function settleIn(parent: HTMLElement): void {
  const root = parent.getRootNode();
  if (!('host' in root)) return;
  const home = homes.get(root);
  if (!home) return void homes.set(root, parent.ownerDocument);
  // CodeMirror's note of its style sheet.
  const note = Object.getOwnPropertySymbols(root).find((key) => key.description === 'styleSet');
  if (note) Reflect.deleteProperty(root, note);
  // Chromium's selection, which only it has on a shadow root.
  if (
    home !== parent.ownerDocument &&
    'getSelection' in root &&
    'getComposedRanges' in Selection.prototype
  ) {
    root.getSelection = () => selectionIn(root as unknown as ShadowRoot);
  }
}
