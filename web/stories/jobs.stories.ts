import { startTrials } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/jobs"), title: "Jobs" };

export const Loaded: Story = { parameters: { mock: { prepare: startTrials } } };
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { scenario: "empty" } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
