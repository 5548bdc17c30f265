import { defineApi, fs, procedure, withKind, withOffset } from "@aesop/sdk";
import * as z from "zod/mini";

const Booking = z.object({
  id: fs.int64,
  day: fs.dateTime,
  sent: fs.dateTimeOffset,
  prices: z.map(fs.int64, fs.float),
  seats: z.set(z.string()),
  seal: fs.bytes,
  notes: z.record(z.string(), z.array(z.string())),
});

export const api = defineApi("Bookings", { get: procedure([], Booking) });

export const booking = {
  id: 9007199254740993n,
  day: withKind(new Date(2026, 2, 1), "unspecified"),
  sent: withOffset(new Date(0), 330),
  prices: new Map([
    [1n, NaN],
    [2n, -0],
  ]),
  seats: new Set(["4A"]),
  seal: Uint8Array.of(0, 255),
  notes: { $aesop: ["bigint", "1"] },
};
