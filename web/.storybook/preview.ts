import { createDemoMock } from "@aesop/mock-server/demo";
import { mockInStories } from "@aesop/mock-server/storybook";
import type { Preview } from "@storybook/react-vite";
import { createQueryClient } from "../src/api/query-client";
import "../src/app/styles.css";

const preview: Preview = {
  ...mockInStories(createDemoMock, { queryClient: () => createQueryClient(0) }),
  parameters: { layout: "fullscreen" },
};

export default preview;
