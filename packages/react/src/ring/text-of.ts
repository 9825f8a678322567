import { Children, Fragment, isValidElement, type PropsWithChildren, type ReactNode } from 'react';

/** The text of children that are nothing but text, which bare would not be drawn in an SVG. */
export function textOf(children: ReactNode): string | undefined {
  const parts = Children.toArray(children).map((child) => {
    if (typeof child !== 'object') return `${child}`;
    const isFragment = isValidElement<PropsWithChildren>(child) && child.type === Fragment;
    return isFragment ? textOf(child.props.children) : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}
