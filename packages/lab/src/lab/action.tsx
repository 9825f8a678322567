import type { ReactNode } from 'react';

interface ActionProps {
  name: string;
  /** It then does nothing, but keeps the focus. */
  idle?: boolean;
  onAct: () => unknown;
  children: ReactNode;
}

/** One of the lab's buttons. */
export function Action({ name, idle, onAct, children }: ActionProps) {
  return (
    <button
      type="button"
      className="clist-button"
      dir="auto"
      data-action={name}
      aria-disabled={idle || undefined}
      onClick={() => idle || onAct()}
    >
      {children}
    </button>
  );
}
