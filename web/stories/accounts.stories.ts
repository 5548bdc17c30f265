import { screen, type Story } from "./screen";

export default { ...screen("/accounts"), title: "Accounts" };

export const Loaded: Story = {};
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
export const NoAccess: Story = { args: { actAs: "Editor" } };
