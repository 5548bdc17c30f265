import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int, flag] = [z.string(), fs.int32, z.boolean()];
const Part = fs.record("Part", { Sku: text, Name: text, Quantity: int, Delivered: flag });
const reply = (data) =>
  fs.record("ApiResponse", { Success: flag, Data: fs.option(data), Error: fs.option(text) });

test("an envelope's flag, data and error agree with how the call went", async () => {
  const { client } = mocked({
    getParts: procedure([], reply(z.array(Part))),
    getPart: procedure([text], reply(Part)),
    addStock: procedure([text, int], reply(Part)),
    deliverPart: procedure([text], fs.record("OkResponse", { Ok: flag })),
  });
  const part = (await client.getParts()).Data.find(({ Delivered }) => !Delivered);
  expect(await client.deliverPart(part.Sku)).toEqual({ Ok: true });
  expect(await client.deliverPart("none")).toEqual({ Ok: false });
  const Data = { ...part, Quantity: part.Quantity + 5, Delivered: true };
  expect(await client.addStock(part.Sku, 5)).toEqual({ Success: true, Data, Error: null });
  expect(await client.getPart("none")).toEqual({
    Success: false,
    Data: null,
    Error: "There is no such Part.",
  });
});

test("a response around an id or an option gives that of the record", async () => {
  const Bill = fs.record("Bill", { Id: int, Title: text });
  const { client } = mocked({
    createBill: procedure([text], fs.record("CreateBillResponse", { BillId: int })),
    getBill: procedure([int], fs.record("GetBillResponse", { Bill: fs.option(Bill) })),
  });
  const { BillId } = await client.createBill("Clay");
  expect(await client.getBill(BillId)).toEqual({ Bill: { Id: BillId, Title: "Clay" } });
  expect(await client.getBill(999)).toEqual({ Bill: null });
});

test("credentials before other arguments say who acts, and not on whom", async () => {
  const User = fs.record("User", { Username: text, Email: text });
  const Login = fs.record("LoginModel", { Username: text, Password: text });
  const Answer = fs.record("LoginResponse", {
    Success: flag,
    Token: fs.option(text),
    User: fs.option(User),
  });
  const { client } = mocked({
    register: procedure([Login], flag),
    login: procedure([Login], Answer),
    siteGetUser: procedure([], User),
    getUsers: procedure([], z.array(User)),
    changePassword: procedure([Login, text], flag),
    deleteUser: procedure([Login, User], flag),
  });
  const [old, next] = ["old", "new"].map((Password) => ({ Username: "sample", Password }));
  await client.register(old);
  expect([
    await client.changePassword(next, "other"),
    await client.changePassword(old, "new"),
  ]).toEqual([false, true]);
  expect(await client.login(old)).toEqual({ Success: false, Token: null, User: null });
  expect(await client.login(next)).toEqual({
    Success: true,
    Token: expect.any(String),
    User: await client.siteGetUser(),
  });
  const [first, ...others] = await client.getUsers();
  await client.deleteUser(next, first);
  expect(await client.getUsers()).toEqual(others);
});

test("a saved value keeps a list that a collection has a field for too", async () => {
  const Show = fs.record("Show", { Title: text, Tags: z.array(text) });
  const { client } = mocked({
    getEpisodes: procedure([], z.array(fs.record("Episode", { Id: int, Tags: z.array(text) }))),
    getShow: procedure([], Show),
    saveShow: procedure([Show], fs.unit),
  });
  await client.saveShow({ Title: "Kilns", Tags: ["clay"] });
  expect(await client.getShow()).toEqual({ Title: "Kilns", Tags: ["clay"] });
});

test("a second message from one person in one place is a second record", async () => {
  const named = (name) => fs.record(name, { Id: int, Name: text });
  const Line = fs.record("Line", { RoomId: int, GuestId: int, Text: text });
  const { client } = mocked({
    getRooms: procedure([], z.array(named("Room"))),
    getGuests: procedure([], z.array(named("Guest"))),
    getLines: procedure([], z.array(Line)),
    addLine: procedure([Line], fs.unit),
  });
  const lines = ["Hello", "Anyone?"].map((Text) => ({ RoomId: 1, GuestId: 1, Text }));
  for (const line of lines) await client.addLine(line);
  expect((await client.getLines()).slice(-2)).toEqual(lines);
});
