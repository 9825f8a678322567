import { Component, type ReactNode } from 'react';

interface ShellProps {
  tag: string;
  draw: () => ReactNode;
}

const Drawing = ({ draw }: Pick<ShellProps, 'draw'>) => draw();

/** Draws an element's component, or in its place the reason why that cannot be done. */
export class Shell extends Component<ShellProps, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    const message = error instanceof Error ? error.message : String(error);
    // The page's author has never heard of the component, and knows its props as attributes.
    return { problem: message.replace(/^(@clist\/\w+|CList\w+): /, '') };
  }

  /** Draws again, together with the component's own updates, and tries anew after a problem. */
  redraw() {
    this.setState({ problem: undefined });
  }

  override render() {
    const { tag, draw } = this.props;
    const { problem } = this.state;
    if (problem === undefined) return <Drawing draw={draw} />;
    return (
      <p role="alert" className="clist-problem">
        <strong>{`<${tag}>`}</strong> {problem}
      </p>
    );
  }
}
