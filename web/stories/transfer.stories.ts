import { importPeople } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/import"), title: "Import and export" };

export const Loaded: Story = { args: { prepare: importPeople } };
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
