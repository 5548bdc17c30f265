import { override } from "@aesop/mock-server";
import { createClient, fs, procedure, route } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const text = z.string();
const Member = fs.record("Member", { Id: fs.int32, Email: text, FullName: text, Password: text });
const Tokens = fs.record("Tokens", { AccessToken: text, RefreshToken: text, Member });
const endpoints = {
  getMembers: procedure([], z.array(Member)),
  signUp: procedure(
    [z.object({ Email: text, FullName: text, Password: text })],
    fs.result(Member, text),
  ),
  signIn: procedure([text, text], fs.union({ WrongPassword: [], SignedIn: [Tokens] })),
  refreshToken: procedure([text], fs.result(Tokens, text)),
  changePassword: procedure([z.object({ OldPassword: text, NewPassword: text })], z.boolean()),
  updateMyProfile: procedure([z.object({ FullName: text })], Member),
  whoAmI: procedure([], fs.option(Member)),
  isSignedIn: procedure([], z.boolean()),
  signOut: procedure([], fs.unit),
  getSecret: procedure([], text, { roles: ["admin"] }),
};
const ann = { Email: "ann@example.com", FullName: "Ann Example", Password: "correct horse" };

test("a fresh mock is signed in until it signs out, and roles then refuse", async () => {
  const { mock, client } = mocked(endpoints);
  expect([await client.isSignedIn(), (await client.whoAmI()).Id]).toEqual([true, 1]);
  await client.signOut();
  expect([await client.isSignedIn(), await client.whoAmI()]).toEqual([false, null]);
  await expect(client.getSecret()).rejects.toMatchObject({ status: 401 });
  await mock.reset();
  expect(await client.getSecret()).toEqual(expect.any(String));
});

test("who signs up is listed, cannot do so twice, and needs that password", async () => {
  const { mock, client } = mocked(endpoints);
  const member = (await client.signUp(ann)).value;
  expect(await client.getMembers()).toContainEqual({ ...ann, Id: 13, Password: "********" });
  expect((await client.signUp({ ...ann, Email: "ANN@example.com" })).ok).toBe(false);
  await client.signOut();

  expect(await client.signIn(ann.Email, "guess")).toEqual({ kind: "WrongPassword" });
  expect(await client.whoAmI()).toBeNull();
  expect((await client.signIn(ann.Email, ann.Password)).value.Member).toEqual(member);
  expect(await client.whoAmI()).toEqual(member);

  expect(await client.changePassword({ OldPassword: "guess", NewPassword: "battery" })).toBe(false);
  expect(await client.changePassword({ OldPassword: ann.Password, NewPassword: "battery" })).toBe(
    true,
  );
  expect((await client.signIn(ann.Email, ann.Password)).kind).toBe("WrongPassword");
  expect((await client.signIn(ann.Email, "battery")).kind).toBe("SignedIn");
  expect(JSON.stringify(await mock.store.export())).not.toMatch(/correct horse|battery/);
});

test("an unknown name signs in as a new user, who can change their own record", async () => {
  const { client } = mocked(endpoints);
  const before = await client.getMembers();
  await client.signIn("new@example.com", "any");
  const changed = await client.updateMyProfile({ FullName: "Newt Example" });
  expect(changed).toMatchObject({ Email: "new@example.com", FullName: "Newt Example" });
  expect(await client.getMembers()).toEqual([...before, changed]);
});

test("a token is its own user's, is renewed, and ends with its sign-in", async () => {
  const { api, mock, client } = mocked(endpoints);
  const first = (await client.signIn("a@example.com", "x")).value;
  await client.signIn("b@example.com", "x");
  const headers = { authorization: `Bearer ${first.AccessToken}` };
  const asFirst = createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch, headers });
  expect([(await asFirst.whoAmI()).Email, (await client.whoAmI()).Email]).toEqual([
    "a@example.com",
    "b@example.com",
  ]);

  const renewed = (await client.refreshToken(first.RefreshToken)).value;
  expect(renewed.Member).toEqual(first.Member);
  expect(new Set([first.AccessToken, first.RefreshToken, renewed.AccessToken]).size).toBe(3);
  expect((await client.refreshToken("made up")).ok).toBe(false);
  await asFirst.signOut();
  expect((await client.refreshToken(first.RefreshToken)).ok).toBe(false);
});

test("actAs and auth say who is calling, in place of the inferred sign-in", async () => {
  const { mock, client } = mocked(endpoints);
  mock.actAs({ id: "7", roles: [] });
  expect((await client.whoAmI()).Id).toBe(7);
  mock.actAs(null);
  expect(await client.isSignedIn()).toBe(false);
  const own = mocked(endpoints, { auth: { user: () => ({ id: "5", roles: ["admin"] }) } }).client;
  await own.signOut();
  expect([(await own.whoAmI()).Id, typeof (await own.getSecret())]).toEqual([5, "string"]);
});

test("an overridden sign-in ends being signed out", async () => {
  const { api, mock, client } = mocked(endpoints);
  mock.use(
    override(api, {
      signIn: (_name, _password, { fake }) => ({ kind: "SignedIn", value: fake(Tokens) }),
    }),
  );
  await client.signOut();
  await client.signIn("a", "b");
  expect(await client.isSignedIn()).toBe(true);
});

test("routes sign in too, and need no table of users", async () => {
  const body = z.object({ username: text, password: text });
  const { client } = mocked({
    enter: route({
      method: "POST",
      path: "/api/auth/login",
      body,
      response: z.object({ username: text, token: text }),
    }),
    join: route({ method: "POST", path: "/api/auth/register", body }),
  });
  await client.join({ body: { username: "ann", password: "right" } });
  await expect(
    client.enter({ body: { username: "ann", password: "wrong" } }),
  ).rejects.toMatchObject({ status: 401 });
  expect((await client.enter({ body: { username: "ann", password: "right" } })).username).toBe(
    "ann",
  );
});
