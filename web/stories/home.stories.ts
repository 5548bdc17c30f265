import { clearTodos } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/"), title: "Home" };

export const Loaded: Story = {};
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { count: 0, prepare: clearTodos } };
export const Failing: Story = { args: { scenario: "failing" } };
export const NotFound: Story = { args: { path: "/nowhere" } };
