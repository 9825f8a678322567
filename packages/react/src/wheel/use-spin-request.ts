import type { CList } from '@clist/core';
import { useCallback, useEffect, useRef, useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { SpinOptions } from './props.js';
import type { Spinner } from './spinner.js';

interface Request<T> {
  options?: SpinOptions;
  way: number;
  /** Whether it was told to stop before it could begin. */
  isStopped?: boolean;
  resolve: (result?: Promise<CList<T> | undefined>) => void;
}

/**
 * Starts a spin with the next commit, so that `remove(); spin()` draws from the items that are left.
 * Call it after the effect that gives the spinner those items.
 */
export function useSpinRequest<T>(spinner: Spinner<T>) {
  const waiting = useRef<Request<T>>(undefined);
  const [committed, setCommitted] = useState<Request<T>>();

  useBrowserLayoutEffect(() => {
    if (!committed || committed !== waiting.current) return;
    waiting.current = undefined;
    committed.resolve(spinner.start(committed.options, committed.way));
    if (committed.isStopped) spinner.stop();
  }, [committed, spinner]);

  useEffect(
    () => () => {
      waiting.current?.resolve();
      waiting.current = undefined;
    },
    [],
  );

  const spin = useCallback(
    (options?: SpinOptions, way = 1) =>
      new Promise<CList<T> | undefined>((resolve) => {
        // The spin reports a rejection, which may come before it has begun to listen.
        void Promise.allSettled([options?.to, options?.toKey]);
        if (waiting.current || !spinner.isIdle()) return resolve(undefined);
        const mine = (waiting.current = { options, way, resolve });
        setCommitted(mine);
        // In an action that awaits the spin, that update would in turn wait for the action.
        queueMicrotask(() => waiting.current === mine && setCommitted(mine));
      }),
    [spinner],
  );

  const stop = useCallback(() => {
    if (waiting.current) waiting.current.isStopped = true;
    else spinner.stop();
  }, [spinner]);

  return { spin, stop, isIdle: () => !waiting.current && spinner.isIdle() };
}
