import { uploadFiles } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/files"), title: "Files" };

export const Loaded: Story = { args: { prepare: uploadFiles } };
export const Loading: Story = { args: { scenario: "loading" } };
export const Empty: Story = { args: { scenario: "empty" } };
export const Failing: Story = { args: { scenario: "failing" } };
