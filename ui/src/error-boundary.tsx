import { Component, type ReactNode } from "react";
import { Button } from "./kit/button.tsx";
import { words } from "./messages/words.ts";
import "./error-boundary.css";

/** Takes the focus itself, so that keys still being typed press none of its buttons. Tab reaches them. */
const takeFocus = (element: HTMLElement | null) => element?.focus();

export function ErrorScreen({ text, children }: { text: string; children: ReactNode }) {
  return (
    <div ref={takeFocus} className="card stack error-screen" role="alert" tabIndex={-1}>
      <h1>{words.failure.title}</h1>
      <p className="muted">{text}</p>
      <div className="row wrap">{children}</div>
    </div>
  );
}

interface BoundaryProps {
  children: ReactNode;
  /** The children are tried again when this changes. */
  resetKey?: string;
  /** Replaces the usual screen, on a page that is not safe to start again. */
  fallback?: ReactNode;
}

/** Shows an error screen when its children fail to render. Only the user retries, so it cannot loop. React logs the error. */
export class ErrorBoundary extends Component<BoundaryProps, { hasFailed: boolean; resetKey?: string }> {
  override state = { hasFailed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: { resetKey?: string }) {
    return resetKey === state.resetKey ? null : { hasFailed: false, resetKey };
  }

  override render() {
    if (!this.state.hasFailed) {
      return this.props.children;
    }
    return (
      this.props.fallback ?? (
        <ErrorScreen text={words.failure.hint}>
          <Button className="primary" onClick={() => this.setState({ hasFailed: false })}>
            {words.failure.retry}
          </Button>
          <Button onClick={() => location.reload()}>{words.failure.reload}</Button>
        </ErrorScreen>
      )
    );
  }
}
