import type { Api } from "@aesop/sdk";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createElement, type ComponentType, type ReactElement } from "react";
import { startMock } from "./hosts/browser/start-mock.js";
import { createMock } from "./mock/create-mock.js";
import type { Scenario } from "./mock/faults/fault.js";
import type { Mock, MockOptions } from "./mock/mock.js";
import { mountPanel } from "./panel/mount-panel.js";
import { StoryFrame } from "./hosts/storybook/story-frame.js";

/** What `parameters.mock` may hold: the options of `createMock`, and these. */
export interface StoryMock extends MockOptions {
  /** Faults by target, such as `{ "ITodosApi.addTodo": { fail: 500 } }`. */
  readonly faults?: Scenario;
  /** Adds data before the story is shown, and before its scenario and faults apply. */
  readonly prepare?: (mock: Mock) => unknown;
}

/** The part of Storybook's context that is used. */
export interface StoryContext {
  readonly parameters: { readonly [name: string]: unknown };
  readonly loaded: Record<string, unknown>;
}

/** What Storybook's preview, or a component's stories, get. */
export interface MockAnnotations {
  beforeEach: (context: StoryContext) => Promise<() => void>;
  decorators: ((Story: ComponentType, context: StoryContext) => ReactElement)[];
}

/** A retry could outlast its story, and then find no mock. */
const withoutRetries = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { retry: false } } });

/** Gives each story a mock, a panel and a query cache of its own. Spread it into the preview. */
export function mockInStories(
  contract: readonly Api[] | ((options: MockOptions) => Mock),
  { queryClient = withoutRetries }: { readonly queryClient?: () => QueryClient } = {},
): MockAnnotations {
  // `beforeEach` runs again when a control changes, while the cache lasts as long as the story.
  let story: { cache: QueryClient; restarts: EventTarget } | undefined;
  const current = (): NonNullable<typeof story> =>
    (story ??= { cache: queryClient(), restarts: new EventTarget() });
  let stop: (() => void) | undefined;

  return {
    async beforeEach({ parameters, loaded }) {
      stop?.();
      const { faults = {}, prepare, ...options } = (parameters.mock ?? {}) as StoryMock;
      const mock =
        typeof contract === "function" ? contract(options) : createMock(contract, options);
      const running = await startMock(mock);
      stop = () => running.stop();
      const { scenario } = mock.faults;
      mock.faults.scenario = null;
      await prepare?.(mock);
      mock.faults.scenario = scenario;
      for (const [target, fault] of Object.entries(faults)) mock.faults.set(target, fault);

      const { cache, restarts } = current();
      const removePanel = mountPanel(mock, {
        onChange() {
          cache.clear();
          restarts.dispatchEvent(new Event("restart"));
        },
      });
      loaded.mock = mock;
      stop = () => {
        removePanel();
        running.stop();
        stop = undefined;
      };
      return () => {
        stop?.();
        story = undefined;
      };
    },

    decorators: [
      (Story) => {
        const { cache, restarts } = current();
        const frame = createElement(StoryFrame, { restarts }, createElement(Story));
        return createElement(QueryClientProvider, { client: cache }, frame);
      },
    ],
  };
}
