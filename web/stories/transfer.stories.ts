import { importPeople } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/import"), title: "Import and export" };

export const Loaded: Story = { parameters: { mock: { prepare: importPeople } } };
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { scenario: "empty" } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
