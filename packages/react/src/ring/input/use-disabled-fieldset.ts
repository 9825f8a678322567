import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../hooks/use-browser-layout-effect.js';

function fieldsetsAround(element: Element): HTMLFieldSetElement[] {
  const nearest = element.parentElement?.closest('fieldset');
  return nearest ? [nearest, ...fieldsetsAround(nearest)] : [];
}

/** As with any control, a fieldset does not disable what is in its own legend. */
const disables = (fieldset: HTMLFieldSetElement, element: Element) =>
  fieldset.disabled &&
  ![...fieldset.children].find((child) => child.localName === 'legend')?.contains(element);

/** Whether an element that is no native control is in a disabled `<fieldset>`. */
export function useDisabledFieldset(ref: RefObject<Element | null>): boolean {
  const [disabled, setDisabled] = useState(false);
  // On every render, as the fieldset has most likely just rendered too.
  useBrowserLayoutEffect(() => {
    const element = ref.current;
    // Preact runs this even if the picture has thrown.
    if (!element) return undefined;
    const fieldsets = fieldsetsAround(element);
    const check = () => {
      const found = fieldsets.some((fieldset) => disables(fieldset, element));
      if (found !== disabled) setDisabled(found);
    };
    check();
    if (!fieldsets.length) return undefined;
    const observer = new MutationObserver(check);
    for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
    return () => observer.disconnect();
  });
  return disabled;
}
