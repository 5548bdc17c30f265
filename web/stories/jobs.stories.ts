import { startTrials } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/jobs"), title: "Jobs" };

export const Loaded: Story = { args: { prepare: startTrials } };
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
