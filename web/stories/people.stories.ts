import { screen, type Story } from "./screen";

export default { ...screen("/people"), title: "People" };

export const Loaded: Story = {};
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
export const NoMatch: Story = { args: { path: "/people?q=zzz" } };
export const TenThousand: Story = { args: { count: 10_000 } };
export const AsViewer: Story = { args: { actAs: "Viewer" } };
