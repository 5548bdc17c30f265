import { screen, type Story } from "./screen";

export default { ...screen("/people"), title: "People" };

export const Loaded: Story = {};
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { scenario: "empty" } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
export const NoMatch: Story = { args: { path: "/people?q=zzz" } };
export const TenThousand: Story = { parameters: { mock: { count: 10_000 } } };
export const AsViewer: Story = { parameters: { mock: { actAs: "Viewer" } } };
