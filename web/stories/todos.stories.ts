import { screen, type Story } from "./screen";

export default { ...screen("/todos"), title: "Todos" };

export const Loaded: Story = {};
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
