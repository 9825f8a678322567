import { formatItem, type CList } from '@clist/core';
import { forwardRef, type HTMLAttributes, type ReactElement, type Ref } from 'react';
import { checkList } from '../refuse.js';
import { classNames } from './class-names.js';

/** The props of `CListNotation`. */
export interface CListNotationProps<T> extends Omit<HTMLAttributes<HTMLElement>, 'children'> {
  /**
   * The list to write out.
   */
  list: CList<T>;
  /** The root element. */
  ref?: Ref<HTMLElement>;
}

/** As many as `toString` shows. */
const MAX_SHOWN = 50;

/**
 * `String(list)` as code, with the head and the pointer highlighted.
 *
 * @example
 * <CListNotation list={CList.of(1, 2, 3).forward()} /> // #CList[2, 3, 1]/2
 */
export const CListNotation = /* @__PURE__ */ forwardRef<HTMLElement, CListNotationProps<unknown>>(
  function CListNotation({ list, className, ...props }, ref) {
    checkList('list', list);
    const [head, ...rest] = list.take(Math.min(list.size, MAX_SHOWN)).map(formatItem);
    return (
      <code
        ref={ref}
        dir="ltr"
        translate="no"
        className={classNames('clist-notation', className)}
        {...props}
      >
        <span>#CList[</span>
        {/* Each item is isolated, or neighbours in a right-to-left script would swap places. */}
        {head !== undefined && (
          <mark data-part="head">
            <bdi>{head}</bdi>
          </mark>
        )}
        {rest.map((text, index) => (
          <span key={index}>
            , <bdi>{text}</bdi>
          </span>
        ))}
        <span>{list.size > MAX_SHOWN ? ', …]/' : ']/'}</span>
        <mark data-part="ptr">{list.ptr}</mark>
      </code>
    );
  },
) as <T>(props: CListNotationProps<T>) => ReactElement;
