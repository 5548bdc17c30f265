import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const connection = "5b1f0c52-7d0e-4a53-9c1b-2f6f3a8e4d17";

/** Signs in, as the administrator unless told otherwise, and gives the user and the token. */
async function signIn(UsersApi, name = "marguerite", password = "open-sesame") {
  const [session] = ok(await UsersApi.signIn([connection, name, password]));
  return session;
}

async function usersOf(UsersApi, jwt) {
  const [rows] = ok(await UsersApi.getUsers([connection, jwt]));
  return rows.map(([user]) => user);
}

/** The messages, newest first, and their stated count. */
async function chatOf(ChatApi, jwt) {
  const [rows, count] = ok(await ChatApi.getChatMessages([connection, jwt, null]));
  return { messages: rows.map(([message]) => message), count };
}

async function send(ChatApi, { User, Jwt }, text) {
  ok(await ChatApi.sendChatMessage([connection, Jwt, User.UserId, User.UserName, text, text, []]));
}

const except = (users, id) => users.filter(({ UserId }) => UserId !== id);
const userWith = (users, id) => users.find(({ UserId }) => UserId === id);

export default {
  repo: "aornota/gibet",
  commit: "2728ce6dfa2e93f43690be2af6889e462d4635e0",
  inputs: [
    "src/common/error-handling.fs",
    "src/common/if-debug.fs",
    "src/common/json.fs",
    "src/common/jwt.fs",
    "src/common/markdown.fs",
    "src/common/rvn.fs",
    "src/common/unexpected-error.fs",
    "src/common/units-of-measure.fs",
    "src/common/domain/user.fs",
    "src/common/domain/chat.fs",
    "src/common/bridge/bridge.fs",
    "src/common/api/route.fs",
    "src/common/api/users-api.fs",
    "src/common/api/chat-api.fs",
  ],
  quiet: ["UsersApi.getUsers", "ChatApi.getChatMessages", "ChatApi.moreChatMessages"],
  scenarios: {
    async "whoever signs in is the session's user, and is listed"({ UsersApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      assert.equal(User.UserName, "marguerite");
      assert.deepEqual(userWith(await usersOf(UsersApi, Jwt), User.UserId), User);
    },
    async "a kept token signs the same user in again"({ UsersApi }) {
      const session = await signIn(UsersApi);
      const [resumed] = ok(await UsersApi.autoSignIn([connection, session.Jwt]));
      assert.deepEqual(resumed, session);
    },
    async "a created user is listed under the answered id"({ UsersApi }) {
      const { Jwt } = await signIn(UsersApi);
      const before = await usersOf(UsersApi, Jwt);
      const [id, name] = ok(await UsersApi.createUser([Jwt, "barnaby", "first-secret", "Pleb"]));
      const after = await usersOf(UsersApi, Jwt);
      untouched(
        after.filter(({ UserName }) => UserName !== "barnaby"),
        before,
      );
      assert.equal(name, "barnaby");
      assert.equal(userWith(after, id)?.UserName, "barnaby");
      assert.equal(userWith(after, id).UserType, "Pleb");
    },
    async "a created user signs in as that user, and must change the password"({ UsersApi }) {
      const { Jwt } = await signIn(UsersApi);
      const [id] = ok(await UsersApi.createUser([Jwt, "barnaby", "first-secret", "Pleb"]));
      const [session, reason] = ok(await UsersApi.signIn([connection, "barnaby", "first-secret"]));
      assert.equal(session.User.UserId, id);
      assert.deepEqual(reason, { kind: "FirstSignIn" });
    },
    async "after a change of password, only the new one signs in"({ UsersApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      const before = await usersOf(UsersApi, Jwt);
      ok(await UsersApi.changePassword([Jwt, "second-secret", User.Rvn]));
      untouched(except(await usersOf(UsersApi, Jwt), User.UserId), except(before, User.UserId));
      assert.equal((await UsersApi.signIn([connection, "marguerite", "open-sesame"])).ok, false);
      assert.equal(
        (await signIn(UsersApi, "marguerite", "second-secret")).User.UserId,
        User.UserId,
      );
    },
    async "a changed image shows on the signed-in user alone"({ UsersApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      const before = await usersOf(UsersApi, Jwt);
      ok(await UsersApi.changeImageUrl([Jwt, "https://example.com/heron.png", User.Rvn]));
      const after = await usersOf(UsersApi, Jwt);
      untouched(except(after, User.UserId), except(before, User.UserId));
      assert.equal(userWith(after, User.UserId)?.ImageUrl, "https://example.com/heron.png");
    },
    async "a changed user type shows in the list"({ UsersApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      const before = await usersOf(UsersApi, Jwt);
      const pleb = except(before, User.UserId).find(({ UserType }) => UserType === "Pleb");
      ok(await UsersApi.changeUserType([Jwt, pleb.UserId, "Administrator", pleb.Rvn]));
      const after = await usersOf(UsersApi, Jwt);
      const changed = userWith(after, pleb.UserId);
      untouched(except(after, pleb.UserId), except(before, pleb.UserId));
      untouched({ ...changed, UserType: pleb.UserType, Rvn: pleb.Rvn }, pleb);
      assert.equal(changed.UserType, "Administrator");
    },
    async "a password reset names the user and raises only the revision"({ UsersApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      const others = except(await usersOf(UsersApi, Jwt), User.UserId);
      const pleb = others.find(({ UserType }) => UserType === "Pleb");
      const name = ok(await UsersApi.resetPassword([Jwt, pleb.UserId, "third-secret", pleb.Rvn]));
      const after = userWith(await usersOf(UsersApi, Jwt), pleb.UserId);
      untouched({ ...after, Rvn: pleb.Rvn }, pleb);
      assert.equal(name, pleb.UserName);
      assert.equal(after.Rvn, pleb.Rvn + 1);
    },
    async "a sent message comes first, with its sender, and is counted"({ UsersApi, ChatApi }) {
      const session = await signIn(UsersApi);
      const before = await chatOf(ChatApi, session.Jwt);
      await send(ChatApi, session, "Lunch at noon?");
      const { messages, count } = await chatOf(ChatApi, session.Jwt);
      untouched(
        messages.filter(({ Payload }) => Payload !== "Lunch at noon?"),
        before.messages,
      );
      assert.equal(messages[0].Payload, "Lunch at noon?");
      assert.deepEqual(messages[0].Sender, [session.User.UserId, session.User.UserName]);
      assert.equal(count, before.count + 1);
    },
    async "an edited message has the new text and is marked"({ UsersApi, ChatApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      await send(ChatApi, { User, Jwt }, "Lunch at noon?");
      const [{ ChatMessageId: id, Rvn }, ...others] = (await chatOf(ChatApi, Jwt)).messages;
      ok(await ChatApi.editChatMessage([Jwt, id, User.UserId, "At one?", "At one?", [], Rvn]));
      const { messages } = await chatOf(ChatApi, Jwt);
      untouched(
        messages.filter(({ ChatMessageId }) => ChatMessageId !== id),
        others,
      );
      const edited = messages.find(({ ChatMessageId }) => ChatMessageId === id);
      assert.deepEqual([edited?.Payload, edited?.Edited], ["At one?", true]);
    },
    async "a deleted message is gone, and its sender stays"({ UsersApi, ChatApi }) {
      const { User, Jwt } = await signIn(UsersApi);
      await send(ChatApi, { User, Jwt }, "Wrong room");
      const users = await usersOf(UsersApi, Jwt);
      const [{ ChatMessageId: id, Rvn }, ...others] = (await chatOf(ChatApi, Jwt)).messages;
      ok(await ChatApi.deleteChatMessage([Jwt, id, User.UserId, false, Rvn]));
      const { messages } = await chatOf(ChatApi, Jwt);
      untouched(await usersOf(UsersApi, Jwt), users);
      untouched(
        messages.filter(({ ChatMessageId }) => ChatMessageId !== id),
        others,
      );
      assert.deepEqual(messages, others);
    },
    async "older messages continue where the first batch ends"({ UsersApi, ChatApi }) {
      const session = await signIn(UsersApi);
      for (const text of ["One", "Two", "Three", "Four"]) await send(ChatApi, session, text);
      const { messages } = await chatOf(ChatApi, session.Jwt);
      const [first] = ok(await ChatApi.getChatMessages([connection, session.Jwt, 2]));
      const [, lastOrdinal] = first.at(-1);
      const [second] = ok(await ChatApi.moreChatMessages([session.Jwt, lastOrdinal, 2]));
      assert.deepEqual(
        [...first, ...second].map(([message]) => message),
        messages.slice(0, 4),
      );
    },
  },
};
