import { Component, createElement, Suspense, type ReactNode } from "react";

interface Props {
  /** Its `restart` event shows the story afresh. */
  readonly restarts: EventTarget;
  readonly children?: ReactNode;
}

interface State {
  readonly round: number;
  readonly failure?: string;
}

/** Shows that a story is loading or has failed, where the story does not do so itself. */
export class StoryFrame extends Component<Props, State> {
  override state: State = { round: 0 };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { failure: String(error) };
  }

  readonly #restart = (): void =>
    this.setState(({ round }) => ({ round: round + 1, failure: undefined }));

  override componentDidMount(): void {
    this.props.restarts.addEventListener("restart", this.#restart);
  }

  override componentWillUnmount(): void {
    this.props.restarts.removeEventListener("restart", this.#restart);
  }

  override render(): ReactNode {
    const { round, failure } = this.state;
    if (failure !== undefined) return createElement("p", { role: "alert" }, failure);
    const fallback = createElement("p", { role: "status" }, "Loading…");
    return createElement(Suspense, { key: round, fallback }, this.props.children);
  }
}
