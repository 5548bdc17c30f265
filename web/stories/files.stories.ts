import { uploadFiles } from "./samples";
import { screen, type Story } from "./screen";

export default { ...screen("/files"), title: "Files" };

export const Loaded: Story = { parameters: { mock: { prepare: uploadFiles } } };
export const Loading: Story = { parameters: { mock: { scenario: "loading" } } };
export const Empty: Story = { parameters: { mock: { scenario: "empty" } } };
export const Failing: Story = { parameters: { mock: { scenario: "failing" } } };
