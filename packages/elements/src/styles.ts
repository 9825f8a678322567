/* oxlint-disable import/default -- The build makes these exports. */
import lab from '@clist/lab/styles.css?inline';
import react from '@clist/react/styles.css?inline';
import host from './host.css?inline';

/** A sheet belongs to one document, and an element may be moved into a frame. */
const sheets = new WeakMap<Window, CSSStyleSheet>();

/** Gives a shadow root the styles. Unlike a `<style>`, this passes a content security policy. */
export function adoptStyles(root: ShadowRoot): void {
  const view = root.ownerDocument.defaultView;
  // Test environments have no such sheets.
  if (!view || !root.adoptedStyleSheets) return;
  let sheet = sheets.get(view);
  if (!sheet) {
    sheets.set(view, (sheet = new view.CSSStyleSheet()));
    sheet.replaceSync(react + lab + host);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
