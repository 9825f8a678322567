import type { ReactNode } from 'react';

/** The text of children that are nothing but text, which bare would not be drawn in an SVG. */
export function textOf(children: ReactNode): string | undefined {
  const parts = [children].flat();
  const isText = parts.every((each) => typeof each === 'string' || typeof each === 'number');
  return isText ? parts.join('') : undefined;
}
