import { clearTodos } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/"), title: "Home" };

export const Loaded: Story = {};
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { count: 0, prepare: clearTodos } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
export const NotFound: Story = { args: { path: "/nowhere" } };
