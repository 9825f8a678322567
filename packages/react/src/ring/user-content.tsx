import { useRef, useState, type ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { RingState } from './context.js';
import { CONTROLS } from './input/targets.js';

interface UserContentProps {
  ring: RingState;
  /** Whether its text joins the ring's description. */
  spoken?: boolean;
  children: ReactNode;
}

/** The words of a drawing. SVG puts no space between one `text` and the next. */
const wordsIn = (node: Node): string =>
  node.nodeName === 'text' || !node.hasChildNodes()
    ? (node.textContent ?? '')
    : [...node.childNodes].map(wordsIn).join(' ');

/**
 * What the user draws in a ring. A listbox or an image cannot hold anything else for a screen
 * reader, so it is hidden, unless it has controls. The ring then makes room for it.
 */
export function UserContent({ ring: { report }, spoken, children }: UserContentProps) {
  const ref = useRef<SVGGElement>(null);
  const [hasControls, setHasControls] = useState(false);
  const [words, setWords] = useState('');

  useBrowserLayoutEffect(() => {
    const group = ref.current!;
    const read = () => {
      setHasControls(!!group.querySelector(CONTROLS));
      if (spoken) setWords(wordsIn(group).replace(/\s+/g, ' ').trim());
    };
    read();
    // A component in it may render by itself.
    const observer = new MutationObserver(read);
    observer.observe(group, { subtree: true, childList: true, characterData: true });
    return () => observer.disconnect();
  }, [spoken, children]);

  useBrowserLayoutEffect(() => {
    if (hasControls) return report({ hasControls });
    return words ? report({ sentence: words }) : undefined;
  }, [report, hasControls, words]);

  return (
    <g ref={ref} aria-hidden={!hasControls || undefined}>
      {children}
    </g>
  );
}
