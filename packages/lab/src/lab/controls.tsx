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

interface MenuProps {
  name: string;
  label: string;
  /** Each is a value and its text. */
  options: (readonly [string, string])[];
  value?: string;
  onPick: (value: string) => unknown;
}

/** One of the lab's menus, after its label. It belongs to no form that the lab stands in. */
export function Menu({ name, label, options, value, onPick }: MenuProps) {
  return (
    <label className="clist-pick">
      <bdi>{label}</bdi>
      <select
        className="clist-button"
        data-part={name}
        form=""
        value={value}
        onChange={({ target }) => onPick(target.value)}
      >
        {options.map(([one, text]) => (
          <option key={one} value={one}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
