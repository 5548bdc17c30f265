import type { Actor, Mock } from "@aesop/mock-server";
import { mountPanel, startMock } from "@aesop/mock-server/browser";
import { createDemoMock } from "@aesop/mock-server/demo";
import type { Meta, StoryObj } from "@storybook/react-vite";
import type { QueryClient } from "@tanstack/react-query";
import { MemoryRouter } from "react-router";
import { createQueryClient } from "../src/api/query-client";
import { App } from "../src/app/app";
import { restartRegions } from "../src/ui/region";

interface ScreenArgs {
  path: string;
  actAs: Actor;
  scenario?: string;
  count?: number;
  /** Adds data before the screen is shown. */
  prepare?: (mock: Mock) => Promise<void>;
}

/** One state of a screen. */
export type Story = StoryObj<ScreenArgs>;

/** The app at one address. Each story gets a mock and a cache of its own, so none sees another's data. */
export function screen(path: string, actAs: Actor = "Admin"): Meta<ScreenArgs> {
  return {
    args: { path, actAs },
    // The panel does what controls would.
    parameters: { controls: { disable: true } },
    // A retry could outlast its story, and then find no mock.
    loaders: [() => ({ queryClient: createQueryClient(0) })],

    async beforeEach({ args: { actAs, scenario, count = 48, prepare }, loaded }) {
      const mock = createDemoMock({ actAs, scenario, count });
      const running = await startMock(mock);
      await prepare?.(mock);
      const removePanel = mountPanel(mock, {
        onChange() {
          (loaded.queryClient as QueryClient).clear();
          restartRegions();
        },
      });
      return () => {
        removePanel();
        running.stop();
      };
    },

    render: ({ path }, { loaded }) => (
      <MemoryRouter initialEntries={[path]} useTransitions={false}>
        <App queryClient={loaded.queryClient as QueryClient} />
      </MemoryRouter>
    ),
  };
}
