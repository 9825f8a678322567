// @module-tag long
import { trace } from '@clist/lab';
import { CListPlayer } from '@clist/react';
import { render } from '@testing-library/react';
import { MotionConfig } from 'framer-motion';
import { expect, test } from 'vitest';
import { items, layoutFaults } from '../../../react/test/browser/page.tsx';
import { programs } from '../programs/index.ts';

test.each(Object.entries(programs))(
  'nothing overlaps or spills on a phone at any step of %s',
  async (_, code) => {
    const traced = await trace(code);
    // Many steps draw the same as another, and an endless loop has thousands.
    const pictures = new Map(
      [...traced.steps().take(100)].map((step) => {
        const { list, links, backLinks, pointers, center } = step;
        return [JSON.stringify([list, links, backLinks, pointers, center]), step];
      }),
    );
    const steps = [...pictures.values()];
    const lesson = { ...traced, steps: () => steps };
    const player = (step) => (
      <MotionConfig reducedMotion="always">
        <div style={{ width: 320 }}>
          <CListPlayer lesson={lesson} step={step} />
        </div>
      </MotionConfig>
    );
    const { rerender } = render(player(0));
    const faults = steps.flatMap(({ caption }, step) => {
      rerender(player(step));
      return layoutFaults(document.querySelector('svg[role=img]')).map(
        (fault) => `${caption} ${fault}`,
      );
    });
    expect(faults).toEqual([]);
    expect(items().length).toBeGreaterThanOrEqual(Math.max(1, steps.at(-1).list.size));
  },
  30_000,
);
