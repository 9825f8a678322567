/* What the browser keeps of an element while the user is on another page. This is version 1. */
import type { Remembered } from './held-list.js';

/** With no choice by the user it holds none, so that the page's own value counts after Back. */
export const writeState = (choice?: Remembered): string => JSON.stringify({ v: 1, ...choice });

export function readState(state: unknown): Remembered | undefined {
  if (typeof state !== 'string') return undefined;
  try {
    const { v, value, ptr } = JSON.parse(state) as Partial<Remembered & { v: number }>;
    if (v === 1) return typeof value === 'string' ? { value, ptr: ptr || 1 } : undefined;
  } catch {
    // It is a bare value, as below.
  }
  // With no state of its own, a browser keeps the value. Its autofill gives one too.
  return { value: state, ptr: 1 };
}
