import { Children, Fragment, isValidElement, useRef, useState } from 'react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../../hooks/use-browser-layout-effect.js';
import type { RingState } from '../picture/context.js';
import { CONTROLS } from '../controls-within.js';

/** The text of children that are nothing but text, which bare would not be drawn in an SVG. */
export function textOf(children: ReactNode): string | undefined {
  const parts = Children.toArray(children).map((child) => {
    if (typeof child !== 'object') return `${child}`;
    const isFragment = isValidElement<PropsWithChildren>(child) && child.type === Fragment;
    return isFragment ? textOf(child.props.children) : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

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
