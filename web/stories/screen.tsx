import type { Actor } from "@aesop/mock-server";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { MemoryRouter } from "react-router";
import { App } from "../src/app/app";

interface ScreenArgs {
  path: string;
}

/** One state of a screen. Its `parameters.mock` set up the backend. */
export type Story = StoryObj<ScreenArgs>;

function Screen({ path }: ScreenArgs): ReactNode {
  return (
    <MemoryRouter initialEntries={[path]} useTransitions={false}>
      <App queryClient={useQueryClient()} />
    </MemoryRouter>
  );
}

/** The app at one address. */
export function screen(path: string, actAs: Actor = "Admin"): Meta<ScreenArgs> {
  return {
    component: Screen,
    args: { path },
    // The panel does what controls would.
    parameters: { controls: { disable: true }, mock: { actAs } },
  };
}
