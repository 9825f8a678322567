'use client';

import { forwardRef, useImperativeHandle, useRef, type ReactElement } from 'react';
import { useChoice } from '../choice/use-choice.js';
import { omit } from '../omit.js';
import { Announcer } from '../view/announcer.js';
import { FormField, useUsersChoices } from './input/form-field.js';
import { useInput } from './input/use-input.js';
import { LinkedPicture } from './picture/picture.js';
import { ROOT_PROPS, type RootProps } from './root-props.js';

/**
 * A ring's state, its picture and its input, put together. It draws nothing: its children do.
 *
 * @example
 * <Ring.Root items={['Ada', 'Bo', 'Cy']} aria-label="On call">
 *   <Ring.Items />
 *   <Ring.Pointer />
 * </Ring.Root>
 */
export const Root = /* @__PURE__ */ forwardRef<SVGSVGElement, RootProps<unknown>>(
  function Root(props, ref) {
    const svg = useRef<SVGSVGElement>(null);
    useImperativeHandle(ref, () => svg.current!, []);
    const { choice, isUsers } = useUsersChoices(useChoice(props), props);
    const { list, link, listbox, news } = useInput(svg, choice, props);

    return (
      <>
        <LinkedPicture {...omit(props, ROOT_PROPS)} {...listbox} ref={svg} list={list} input={link}>
          {props.children}
          {(props.name || props.required) && (
            <FormField ring={props} choice={choice} disabled={link.disabled} isUsers={isUsers} />
          )}
        </LinkedPicture>
        {props.reorderable && <Announcer text={news} />}
      </>
    );
  },
) as <T, K = unknown>(props: RootProps<T, K>) => ReactElement;
