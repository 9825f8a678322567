import type { Picture } from '@clist/core/lessons';
import type { ReactNode } from 'react';
import * as Ring from '../../ring/index.js';

/** Enough for the 41 of the Josephus problem. */
const MAX_VISIBLE = 48;

interface LessonRingProps<T> extends Ring.RootProps<T> {
  picture: Picture;
  center?: ReactNode;
  /** In place of the links between neighbours. */
  links?: ReactNode;
  pointerMarks?: Record<string, string>;
}

/** A pointer may well be called `constructor`. */
export const markOf = (marks: Record<string, string> = {}, name: string): string | undefined =>
  Object.hasOwn(marks, name) ? marks[name] : undefined;

/** A ring as a lesson's `picture` asks for it. Its children are drawn under the arrows and the items. */
export function LessonRing<T>(given: LessonRingProps<T>) {
  const { picture, center, labels, links, pointerMarks, children, ...props } = given;
  const { rotate, showOriginal = true, showRotation = true, positions } = picture;
  const { showPointer = true, showLinks = true } = picture;
  const named = positions && ((ptr: number) => positions[ptr - 1] ?? `${ptr}`);
  return (
    <Ring.Root
      {...props}
      rotate={rotate}
      maxVisible={props.maxVisible ?? MAX_VISIBLE}
      showOriginal={showOriginal}
      showRotation={showRotation}
      // A place with a name of its own must not also have a number.
      showPositions={showOriginal && !named}
      labels={named ? { position: named, ...labels } : labels}
      wideCenter={typeof center === 'string' && !!center}
    >
      <Ring.Original getLabel={named} showHead={showPointer} />
      {(rotate !== 'pointer' || showRotation) && <Ring.Legend />}
      {links ?? (showLinks && <Ring.Links />)}
      {showRotation && <Ring.Rotation />}
      {children}
      {showPointer && <Ring.Pointer />}
      {/* By default the centre gives the pointer's position. */}
      <Ring.Center>{center ?? (showPointer || !props.list?.size ? undefined : '')}</Ring.Center>
      <Ring.Tags getMark={(name) => markOf(pointerMarks, name)} />
      <Ring.Items showHead={showPointer} />
    </Ring.Root>
  );
}
