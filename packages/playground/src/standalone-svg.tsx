import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const SIZE = 480;

/** Any CSS colour as hex and an opacity, which is all that slide programs understand. */
function resolveColor(color: string): [hex: string, opacity: number] {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  const pixel = (fill: string) => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = fill;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data];
  };
  // A canvas rounds away the hue of a faint colour, so that is read at full strength.
  const solid = pixel(`rgb(from ${color} r g b / 1)`).slice(0, 3);
  const hex = solid.map((channel) => channel.toString(16).padStart(2, '0')).join('');
  return [`#${hex}`, +(pixel(color)[3]! / 255).toFixed(2)];
}

/** A copy of a drawn SVG that needs no page: its variables are resolved, and the page's colour is behind it. */
function resolveSvg(svg: SVGSVGElement, background: string): SVGSVGElement {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [svg, ...svg.querySelectorAll('*')].forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const paint of ['fill', 'stroke'] as const) {
      if (!element.hasAttribute(paint) || style[paint] === 'none') continue;
      const [hex, opacity] = resolveColor(style[paint]);
      copies[index]!.setAttribute(paint, hex);
      copies[index]!.setAttribute(`${paint}-opacity`, `${opacity}`);
    }
    // Slide programs ignore `pathLength`, and would draw the dashes as a solid line.
    if (element instanceof SVGGeometryElement && element.hasAttribute('pathLength')) {
      const unit = element.getTotalLength() / element.pathLength.baseVal;
      const dashes = element.getAttribute('stroke-dasharray')!.split(' ');
      copies[index]!.setAttribute(
        'stroke-dasharray',
        dashes.map((dash) => (+dash * unit).toFixed(2)).join(' '),
      );
      copies[index]!.removeAttribute('pathLength');
    }
  });

  const { x, y, width, height } = svg.viewBox.baseVal;
  const box = { x: x - 12, y: y - 12, width: width + 24, height: height + 24 };
  const page = document.createElementNS(svg.namespaceURI, 'rect');
  for (const [name, value] of Object.entries({ ...box, fill: resolveColor(background)[0] })) {
    page.setAttribute(name, `${value}`);
  }
  copy.querySelector('desc')!.after(page);
  copy.setAttribute('viewBox', Object.values(box).join(' '));
  copy.setAttribute('width', `${SIZE}`);
  copy.setAttribute('height', `${SIZE}`);
  copy.setAttribute('font-family', `${getComputedStyle(svg).fontFamily}, Arial`);
  return copy;
}

function backgroundOf(element: Element | null): string {
  if (!element) return 'white';
  const color = getComputedStyle(element).backgroundColor;
  return resolveColor(color)[1] === 1 ? color : backgroundOf(element.parentElement);
}

/** The file for a ring in the colours of `host`. It is drawn anew, as the one on screen may be in mid-turn. */
export function standaloneSvg(ring: ReactElement, host: Element): string {
  const holder = host.appendChild(document.createElement('div'));
  holder.style.cssText = `position: fixed; width: ${SIZE}px; visibility: hidden`;
  const root = createRoot(holder);
  try {
    flushSync(() => root.render(ring));
    const copy = resolveSvg(holder.querySelector('svg')!, backgroundOf(host));
    // XML cannot hold most control characters, or half a surrogate pair, in any form.
    return new XMLSerializer()
      .serializeToString(copy)
      .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  } finally {
    root.unmount();
    holder.remove();
  }
}
