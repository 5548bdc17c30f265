import * as z from "zod/mini";

/** A form with one file. */
export const upload = (megabytes: number): z.ZodMiniObject<{ file: z.ZodMiniFile }> =>
  z.object({
    file: z.file().check(z.maxSize(megabytes * 1e6, `The file is larger than ${megabytes} MB.`)),
  });
