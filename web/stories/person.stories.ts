import { screen, type Story } from "./screen";

export default { ...screen("/people/1"), title: "Person" };

export const Loaded: Story = {};
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { count: 0 } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
