import { screen, type Story } from "./screen";

export default { ...screen("/people/1/edit"), title: "Person form" };

export const Loaded: Story = {};
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { args: { path: "/people/new" } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
export const NotFound: Story = { parameters: { mock: { count: 0 } } };
