import { MotionConfigContext, MotionGlobalConfig, type SpringOptions } from 'framer-motion';
import { useContext } from 'react';
import { springOptions } from './spring.js';

interface Config {
  reducedMotion?: string;
  skipAnimations?: boolean;
  transition?: object;
}

/**
 * A function that gives the spring to use now: the view's own `transition`, else that of a
 * `<MotionConfig>`. It gives nothing when changes should be instant.
 */
export function useSpring(transition?: SpringOptions): () => SpringOptions | undefined {
  const config: Config = useContext(MotionConfigContext);
  const chosen: (SpringOptions & { type?: unknown }) | undefined = transition ?? config.transition;
  return () => {
    // framer-motion's own hook reads the system's preference once and never again.
    const instant =
      config.reducedMotion === 'always' ||
      config.skipAnimations ||
      MotionGlobalConfig.skipAnimations ||
      chosen?.duration === 0 ||
      chosen?.type === false ||
      globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    return instant ? undefined : springOptions(chosen);
  };
}
