import { screen, type Story } from "./screen";

export default { ...screen("/accounts"), title: "Accounts" };

export const Loaded: Story = {};
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { scenario: "empty" } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
export const NoAccess: Story = { parameters: { mock: { actAs: "Editor" } } };
