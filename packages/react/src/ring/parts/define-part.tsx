import { memo, type ReactNode, type SVGAttributes } from 'react';
import { useBrowserLayoutEffect } from '../../hooks/use-browser-layout-effect.js';
import { useRingState, type RingState } from '../picture/context.js';

/** The props that every part takes. The others reach its SVG element. */
export interface PartProps extends Omit<
  SVGAttributes<SVGElement>,
  'children' | 'from' | 'to' | 'radius' | 'transform'
> {
  /** A sentence to add to the ring's description, as a screen reader does not see the part. */
  description?: string;
}

/** Adds to the ring's description for as long as it is mounted. */
export function Sentence({ ring: { report }, text }: { ring: RingState; text: string }) {
  useBrowserLayoutEffect(() => report({ sentence: text }), [report, text]);
  return null;
}

/** Makes a part. It renders only when its props or the ring's picture change. */
export function definePart<P extends PartProps>(
  name: string,
  useDrawing: (props: Omit<P, 'description'>, ring: RingState) => ReactNode,
): (props: P) => ReactNode {
  function Part({ description, ...props }: P) {
    const ring = useRingState(`<Ring.${name}>`);
    return (
      <>
        {useDrawing(props, ring)}
        {description && <Sentence ring={ring} text={description} />}
      </>
    );
  }
  Part.displayName = name;
  return memo(Part) as typeof Part;
}
