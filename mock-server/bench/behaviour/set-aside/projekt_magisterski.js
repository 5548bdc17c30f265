import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const without = (albums, id) => albums.filter(({ Id }) => Id !== id);
const idsOf = (albums) => new Set(albums.map(({ Id }) => Id));

/** How many of each album a cart holds. */
async function countsIn(api, cart) {
  const lines = await api.getCartDetails(cart);
  return new Map(lines.map(({ AlbumId, Count }) => [AlbumId, Count]));
}

export default {
  repo: "aniabuto/projekt_magisterski",
  commit: "c6e5a7c7d3d2df3beeb86b8e8a838f2e0a6bb4cd",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IGuestApi.getGenres",
    "IGuestApi.getArtists",
    "IGuestApi.getAlbumsForGenre",
    "IGuestApi.getAlbumDetails",
    "IGuestApi.getAlbumsDetails",
    "IGuestApi.getAlbum",
    "IGuestApi.getAlbums",
    "IGuestApi.getBestsellers",
    "IGuestApi.getUser",
    "IGuestApi.getCartDetails",
  ],
  scenarios: {
    async "a genre's name finds the albums of that genre"({ IGuestApi }) {
      const albums = await IGuestApi.getAlbums();
      const genre = (await IGuestApi.getGenres()).find(({ Id }) => Id === albums[0].GenreId);
      const expected = albums.filter(({ GenreId }) => GenreId === genre.Id);
      assert.deepEqual(idsOf(await IGuestApi.getAlbumsForGenre(genre.Name)), idsOf(expected));
    },
    async "an album's details name its artist and genre"({ IGuestApi }) {
      const [album] = await IGuestApi.getAlbums();
      const artist = (await IGuestApi.getArtists()).find(({ Id }) => Id === album.ArtistId);
      const genre = (await IGuestApi.getGenres()).find(({ Id }) => Id === album.GenreId);
      const { Title, ArtistName, GenreName } = await IGuestApi.getAlbumDetails(album.Id);
      assert.deepEqual([Title, ArtistName, GenreName], [album.Title, artist.Name, genre.Name]);
    },
    async "a created album is found by the answered id"({ IGuestApi, IAdminApi }) {
      const before = await IGuestApi.getAlbums();
      const ArtistId = (await IGuestApi.getArtists()).at(-1).Id;
      const GenreId = (await IGuestApi.getGenres())[0].Id;
      const [Price, Title, Thumbnail] = ["12.75", "Night Ferry", "/ferry.webp"];
      const Id = await IAdminApi.createAlbum([ArtistId, GenreId, Price, Title, Thumbnail]);
      untouched(without(await IGuestApi.getAlbums(), Id), without(before, Id));
      assert.deepEqual(await IGuestApi.getAlbum(Id), {
        Id,
        GenreId,
        ArtistId,
        Title,
        Price,
        Thumbnail,
      });
    },
    async "an updated album has its new title, price and picture"({ IGuestApi, IAdminApi }) {
      const before = await IGuestApi.getAlbums();
      const { Id, ArtistId, GenreId } = before.at(-1);
      const [Title, Price, Thumbnail] = ["Night Ferry", "12.75", "/ferry.webp"];
      await IAdminApi.updateAlbum([Id, Title, Price, Thumbnail]);
      const album = await IGuestApi.getAlbum(Id);
      untouched(without(await IGuestApi.getAlbums(), Id), without(before, Id));
      untouched([album?.ArtistId, album?.GenreId], [ArtistId, GenreId]);
      assert.deepEqual(album, { Id, GenreId, ArtistId, Title, Price, Thumbnail });
    },
    async "a deleted album is gone from both lists"({ IGuestApi, IAdminApi }) {
      const before = await IGuestApi.getAlbums();
      const { Id } = before.at(-1);
      await IAdminApi.deleteAlbum(Id);
      const after = await IGuestApi.getAlbums();
      untouched(without(after, Id), without(before, Id));
      assert.ok(!idsOf(after).has(Id));
      assert.ok((await IGuestApi.getAlbumsDetails()).every(({ AlbumId }) => AlbumId !== Id));
    },
    async "an album put in a cart shows there with its title and price"({ IGuestApi }) {
      const albums = await IGuestApi.getAlbums();
      const { Id, Title, Price } = albums.at(-1);
      await IGuestApi.addToCart(["visitor-1", Id]);
      untouched(await IGuestApi.getAlbums(), albums);
      const line = { CartId: "visitor-1", Count: 1, AlbumTitle: Title, AlbumId: Id, Price };
      assert.deepEqual(await IGuestApi.getCartDetails("visitor-1"), [line]);
    },
    async "adding an album twice counts two, in that cart alone"({ IGuestApi }) {
      const [{ Id }] = await IGuestApi.getAlbums();
      const other = await IGuestApi.getCartDetails("visitor-2");
      await IGuestApi.addToCart(["visitor-1", Id]);
      await IGuestApi.addToCart(["visitor-1", Id]);
      untouched(await IGuestApi.getCartDetails("visitor-2"), other);
      assert.deepEqual(await countsIn(IGuestApi, "visitor-1"), new Map([[Id, 2]]));
    },
    async "an album removed from a cart leaves the rest, and stays on sale"({ IGuestApi }) {
      const [first, second] = await IGuestApi.getAlbums();
      await IGuestApi.addToCart(["visitor-1", first.Id]);
      await IGuestApi.addToCart(["visitor-1", second.Id]);
      const albums = await IGuestApi.getAlbums();
      await IGuestApi.removeFromCart(["visitor-1", first.Id]);
      untouched(await IGuestApi.getAlbums(), albums);
      assert.deepEqual(await countsIn(IGuestApi, "visitor-1"), new Map([[second.Id, 1]]));
    },
    async "a visitor's cart passes to the user"({ IGuestApi, IAuthorizedApi }) {
      const [{ Id }] = await IGuestApi.getAlbums();
      await IGuestApi.addToCart(["visitor-1", Id]);
      await IAuthorizedApi.updateCarts(["visitor-1", "halina"]);
      assert.deepEqual(await countsIn(IGuestApi, "halina"), new Map([[Id, 1]]));
      assert.deepEqual(await IGuestApi.getCartDetails("visitor-1"), []);
    },
    async "placing an order empties the cart"({ IGuestApi, IAuthorizedApi }) {
      const [{ Id }] = await IGuestApi.getAlbums();
      await IGuestApi.addToCart(["halina", Id]);
      assert.ok((await countsIn(IGuestApi, "halina")).has(Id));
      await IAuthorizedApi.placeOrder(["halina", "Halina", "Sowa", "3 Mill Lane", ""]);
      assert.deepEqual(await IGuestApi.getCartDetails("halina"), []);
    },
    async "a new user is found by name"({ IGuestApi }) {
      const { Id } = await IGuestApi.newUser(["halina", "Green-Door-5", "halina@example.com"]);
      const user = await IGuestApi.getUser("halina");
      assert.deepEqual(
        [user?.Id, user?.Username, user?.Email],
        [Id, "halina", "halina@example.com"],
      );
    },
    async "a new user signs in under that name"({ IGuestApi }) {
      await IGuestApi.newUser(["halina", "Green-Door-5", "halina@example.com"]);
      const session = await IGuestApi.login(["halina", "Green-Door-5"]);
      assert.equal(session.UserName, "halina");
    },
  },
};
