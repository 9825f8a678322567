import { CListControls, useAutoplay, useCList } from '@clist/react';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());

const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

function hideTab(hidden) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
  fireEvent(document, new Event('visibilitychange'));
}

describe('useAutoplay', () => {
  test('keeps one timer while it plays, and none when paused or gone', () => {
    const tick = vi.fn();
    const { result, unmount } = renderHook(() => useAutoplay(tick));
    expect([result.current.playing, vi.getTimerCount()]).toEqual([false, 0]);
    act(result.current.play);
    wait(3000);
    expect([tick.mock.calls, vi.getTimerCount()]).toEqual([[[], [], []], 1]);
    act(result.current.pause);
    expect(vi.getTimerCount()).toBe(0);
    act(result.current.toggle);
    expect(result.current.playing).toBe(true);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('calls the latest tick without losing its beat', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { rerender } = renderHook(
      (tick) => useAutoplay(tick, { interval: 100, autoStart: true }),
      { initialProps: first },
    );
    wait(160);
    rerender(second);
    wait(40);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
  });

  test('rests while the tab is hidden, with no burst on return', () => {
    const tick = vi.fn();
    renderHook(() => useAutoplay(tick, { autoStart: true }));
    hideTab(true);
    wait(60_000);
    hideTab(false);
    wait(999);
    expect(tick).not.toHaveBeenCalled();
    wait(1);
    expect(tick).toHaveBeenCalledOnce();
  });

  test.each([0, -1, NaN, Infinity, '100'])('refuses an interval of %o', (interval) => {
    expect(() => renderHook(() => useAutoplay(() => {}, { interval }))).toThrow(
      'expected interval',
    );
  });
});

describe('the controls', () => {
  function Controls({ items = 'abc', onChange, ...props }) {
    const { list, set } = useCList(items, { onChange });
    return <CListControls list={list} onChange={set} {...props} />;
  }
  const status = () => screen.getByRole('status');

  test('step, wrap and reset', () => {
    render(<Controls />);
    const after = (name) => (press(name), status().textContent);
    expect(['Back', 'Back', 'Forward', 'Reset'].map(after)).toEqual([
      'c, 3 of 3',
      'b, 2 of 3',
      'c, 3 of 3',
      'a, 1 of 3',
    ]);
  });

  test('are polite when paused and silent when playing', () => {
    render(<Controls interval={50} />);
    press('Play');
    wait(50);
    expect([status().textContent, status().ariaLive]).toEqual(['b, 2 of 3', 'off']);
    press('Pause');
    wait(500);
    expect([status().textContent, status().ariaLive]).toEqual(['b, 2 of 3', 'polite']);
  });

  test('use the latest items and onChange while playing', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { rerender } = render(<Controls autoStart onChange={first} />);
    wait(1000);
    rerender(<Controls autoStart items="xbz" onChange={second} />);
    wait(1000);
    expect([first, second].map(({ mock }) => mock.calls.map(([list]) => list.head))).toEqual([
      ['b'],
      ['z'],
    ]);
  });

  test('can be translated, and never submit a form', () => {
    const onSubmit = vi.fn();
    render(
      <form onSubmit={onSubmit}>
        <Controls
          labels={{ forward: 'Weiter', back: undefined, status: ({ label }) => `Jetzt ${label}` }}
        />
      </form>,
    );
    ['Weiter', 'Weiter', 'Back'].forEach(press);
    expect(status().textContent).toBe('Jetzt b');
    expect(onSubmit).not.toHaveBeenCalled();
  });
});
