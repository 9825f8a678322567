import { useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { useLatest } from '../hooks/use-latest.js';
import { shallowEqual } from '../shallow-equal.js';
import { squeezeWaiting } from '../text/squeezer.js';
import { awaitSize, measureWaiting, sizeOf, type Size } from './size.js';

/**
 * What a view does once it has mounted. Each stage has a commit of its own before the first paint,
 * so every view on the page has done one before any does the next, and the page is laid out twice.
 */
const STAGES = ['ask', 'measure', 'redraw', 'watch'] as const;

/** Reports a view's size whenever it is shown or resized, and has its text squeezed to fit. */
export function useSizeReports(ref: RefObject<SVGSVGElement | null>, onSize: (size: Size) => void) {
  const [done, setDone] = useState(0);
  const known = useRef<Size>(undefined);
  const latest = useLatest(onSize);

  useBrowserLayoutEffect(() => {
    const svg = ref.current!;
    const report = (size: Size) => {
      // A view that is hidden again keeps its layout.
      if (size.width && !shallowEqual(size, known.current)) latest.current((known.current = size));
    };
    const stage = STAGES[done];
    if (stage !== 'watch') {
      if (stage === 'ask') awaitSize(svg, report);
      if (stage === 'measure') measureWaiting();
      return setDone(done + 1);
    }
    squeezeWaiting();
    const Observer = svg.ownerDocument.defaultView?.ResizeObserver;
    if (!Observer) return undefined;
    const observer = new Observer(() => {
      report(sizeOf(svg));
      squeezeWaiting();
    });
    observer.observe(svg);
    return () => observer.disconnect();
  }, [ref, latest, done]);
}
