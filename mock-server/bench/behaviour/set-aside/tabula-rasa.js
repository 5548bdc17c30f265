import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const admin = { Username: "guest", Password: "guest" };
const article = {
  Slug: "on-sourdough",
  Title: "On sourdough",
  Content: "Feed it.",
  Tags: ["bread"],
};
const byId = (posts) => new Map(posts.map((post) => [post.Id, post]));
const without = (posts, id) => byId(posts.filter(({ Id }) => Id !== id));
const isArticle = ({ Slug }) => Slug === article.Slug;

async function signIn(api) {
  const answer = await api.login(admin);
  assert.equal(answer.kind, "Success");
  return answer.value;
}

export default {
  repo: "Zaid-Ajaj/tabula-rasa",
  commit: "c8660b90860cb7419d562e9a64fc3fe7356dc517",
  inputs: ["Shared/Types.fs"],
  quiet: [
    "IBlogApi.getBlogInfo",
    "IBlogApi.getPosts",
    "IBlogApi.getPostBySlug",
    "IBlogApi.getDrafts",
    "IBlogApi.getPostById",
  ],
  scenarios: {
    async "a slug finds the listed post, and an unknown slug finds none"({ IBlogApi }) {
      const [post] = await IBlogApi.getPosts();
      assert.deepEqual(await IBlogApi.getPostBySlug(post.Slug), post);
      assert.equal(await IBlogApi.getPostBySlug("never-written"), null);
    },
    async "a published post is listed under the answered id"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      const answer = await IBlogApi.publishNewPost({ Token, Body: article });
      const after = await IBlogApi.getPosts();
      untouched(byId(after.filter((post) => !isArticle(post))), byId(before));
      assert.deepEqual(ok(answer), { kind: "AddedPostId", value: after.find(isArticle)?.Id });
    },
    async "a second post with the same slug is refused"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const [{ Slug }] = await IBlogApi.getPosts();
      const answer = await IBlogApi.publishNewPost({ Token, Body: { ...article, Slug } });
      assert.deepEqual(ok(answer), {
        kind: "AddPostError",
        value: "PostWithSameSlugAlreadyExists",
      });
    },
    async "a saved draft is among the drafts and is not public"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      await IBlogApi.savePostAsDraft({ Token, Body: article });
      untouched(await IBlogApi.getPosts(), before);
      assert.ok(ok(await IBlogApi.getDrafts(Token)).some(isArticle));
    },
    async "a published draft moves from the drafts to the posts"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const { Id } = ok(await IBlogApi.getDrafts(Token)).at(-1);
      const before = await IBlogApi.getPosts();
      const answer = await IBlogApi.publishDraft({ Token, Body: Id });
      const after = await IBlogApi.getPosts();
      untouched(without(after, Id), without(before, Id));
      assert.equal(ok(answer), "DraftPublished");
      assert.ok(byId(after).has(Id));
      assert.ok(!byId(ok(await IBlogApi.getDrafts(Token))).has(Id));
    },
    async "a post turned into a draft moves from the posts to the drafts"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      const { Id } = before.at(-1);
      await IBlogApi.turnArticleToDraft({ Token, Body: Id });
      const after = await IBlogApi.getPosts();
      untouched(without(after, Id), without(before, Id));
      assert.ok(!byId(after).has(Id));
      assert.ok(byId(ok(await IBlogApi.getDrafts(Token))).has(Id));
    },
    async "a deleted draft is gone"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = ok(await IBlogApi.getDrafts(Token));
      const { Id } = before.at(-1);
      const answer = await IBlogApi.deleteDraftById({ Token, Body: Id });
      const after = ok(await IBlogApi.getDrafts(Token));
      untouched(without(after, Id), without(before, Id));
      assert.equal(ok(answer), "DraftDeleted");
      assert.ok(!byId(after).has(Id));
    },
    async "a deleted article is gone"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      const { Id } = before.at(-1);
      const answer = await IBlogApi.deletePublishedArticleById({ Token, Body: Id });
      untouched(without(await IBlogApi.getPosts(), Id), without(before, Id));
      assert.equal(ok(answer), "PostDeleted");
      assert.equal(ok(await IBlogApi.getPostById({ Token, Body: Id })), null);
    },
    async "an edited post is found by its new slug"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      const edited = { ...before.at(-1), ...article };
      await IBlogApi.savePostChanges({ Token, Body: edited });
      untouched(without(await IBlogApi.getPosts(), edited.Id), without(before, edited.Id));
      assert.deepEqual(await IBlogApi.getPostBySlug(article.Slug), edited);
    },
    async "toggling flips whether a post is featured"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const before = await IBlogApi.getPosts();
      const { Id, Featured } = before.at(-1);
      await IBlogApi.togglePostFeatured({ Token, Body: Id });
      const after = await IBlogApi.getPosts();
      const restored = after.map((post) => (post.Id === Id ? { ...post, Featured } : post));
      untouched(byId(restored), byId(before));
      assert.equal(byId(after).get(Id).Featured, !Featured);
    },
    async "the blog shows its updated details"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const info = { ...ok(await IBlogApi.getBlogInfo()), BlogTitle: "Crumbs", Bio: "I bake." };
      ok(ok(await IBlogApi.updateBlogInfo({ Token, Body: info })));
      assert.deepEqual(ok(await IBlogApi.getBlogInfo()), info);
    },
    async "a changed password replaces the old one"({ IBlogApi }) {
      const Token = await signIn(IBlogApi);
      const Body = { CurrentPassword: admin.Password, NewPassword: "Rye-and-Spelt-8" };
      ok(ok(await IBlogApi.updatePassword({ Token, Body })));
      assert.equal((await IBlogApi.login(admin)).kind, "PasswordIncorrect");
      assert.equal(
        (await IBlogApi.login({ ...admin, Password: Body.NewPassword })).kind,
        "Success",
      );
    },
  },
};
