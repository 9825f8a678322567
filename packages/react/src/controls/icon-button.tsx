import type { ButtonHTMLAttributes } from 'react';

const ICONS = {
  play: 'M8 5.5v13l10.5-6.5z',
  pause: 'M8.5 6v12M15.5 6v12',
  back: 'M14.5 6l-6 6 6 6',
  forward: 'M9.5 6l6 6-6 6',
  first: 'M7 6v12M17 6l-6 6 6 6',
  last: 'M17 6v12M7 6l6 6-6 6',
  earlier: 'M17 9.5a2.5 2.5 0 1 0 .01 0M11 12H4M7.5 8.5 4 12l3.5 3.5',
  later: 'M7 9.5a2.5 2.5 0 1 0 .01 0M13 12h7M16.5 8.5 20 12l-3.5 3.5',
  reset: 'M5 5v4.5h4.5M5.5 9.5a7 7 0 1 1 0 5',
};

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  action: keyof typeof ICONS;
  label: string;
  /** Unlike `disabled`, this leaves the focus on a button that has just run out of work. */
  idle?: boolean;
}

export function IconButton({ action, label, idle, onClick, ...props }: IconButtonProps) {
  return (
    <button
      type="button"
      className="clist-button"
      data-action={action}
      aria-label={label}
      aria-disabled={idle || undefined}
      title={label}
      onClick={idle ? undefined : onClick}
      {...props}
    >
      <svg
        aria-hidden
        viewBox="0 0 24 24"
        width={22}
        height={22}
        fill={action === 'play' ? 'currentColor' : 'none'}
        stroke="currentColor"
        strokeWidth={action === 'pause' ? 3.2 : 2}
        strokeLinecap="round"
        strokeLinejoin="round"
      >
        <path d={ICONS[action]} />
      </svg>
    </button>
  );
}
