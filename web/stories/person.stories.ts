import { screen, type Story } from "./screen";

export default { ...screen("/people/1"), title: "Person" };

export const Loaded: Story = {};
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { count: 0 } };
export const Failing: Story = { args: { scenario: "failing" } };
