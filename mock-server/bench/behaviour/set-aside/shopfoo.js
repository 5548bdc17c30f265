import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const today = new Date().toISOString().slice(0, 10);
const euros = (value) => ({ kind: "Euros", value });
const query = (Query) => ({ Query, TranslationPages: new Set() });
const without = (products, { Value }) => products.filter(({ SKU }) => SKU.Value !== Value);
const isbn = "9781000000016";
const newBook = {
  SKU: { Type: { kind: "ISBN", value: isbn }, Value: isbn },
  Title: "Gardens of Types",
  Description: "A short walk.",
  Category: {
    kind: "Books",
    value: { ISBN: isbn, Subtitle: "A guide", Authors: new Set(), Tags: new Set() },
  },
  ImageUrl: { Url: "https://example.com/gardens.jpg", Broken: false },
};

/** Takes the most privileged persona, and gives the means to ask in its name. */
async function enter({ HomeApi, CatalogApi, PricesApi }) {
  const [{ Personas }] = ok(
    await HomeApi.Index({ Token: null, Lang: "English", Body: query(null) }),
  );
  const { Token } = Personas.find(({ Persona }) => Persona === "Administrator") ?? Personas.at(-1);
  const request = (Body) => ({ Token, Lang: "English", Body });
  return {
    request,
    books: async () => ok(await CatalogApi.GetProducts(request(query("OpenLibrary"))))[0].Products,
    productOf: async (sku) => ok(await CatalogApi.GetProduct(request(query(sku))))[0].Product,
    pricesOf: async (sku) => ok(await PricesApi.GetPrices(request(sku))).Prices,
    stockOf: async (sku) => ok(await PricesApi.DetermineStock(request(sku))).Quantity,
  };
}

/** The prices of the first book that has any, with both amounts changed. */
async function changedPrices({ books, pricesOf }) {
  const RetailPrice = { kind: "Regular", value: euros("21.45") };
  for (const { SKU } of await books()) {
    const prices = await pricesOf(SKU);
    if (prices) return { ...prices, RetailPrice, ListPrice: euros("29.95") };
  }
  assert.fail("No book has prices.");
}

/** Gives a book both a retail price and a list price. */
async function priceBook({ PricesApi }, shop) {
  const prices = await changedPrices(shop);
  await PricesApi.SavePrices(shop.request(prices));
  assert.deepEqual(await shop.pricesOf(prices.SKU), prices);
  return prices;
}

export default {
  repo: "rdeneau/shopfoo",
  commit: "b82c4b44de30d44266c91211402211635ae3a0fe",
  inputs: ["src/Shopfoo.Shared/Shopfoo.Shared.fsproj"],
  quiet: [
    "CatalogApi.GetBooksData",
    "CatalogApi.GetProducts",
    "CatalogApi.GetProduct",
    "CatalogApi.SearchAuthors",
    "CatalogApi.SearchBooks",
    "HomeApi.Index",
    "HomeApi.GetTranslations",
    "PricesApi.DetermineStock",
    "PricesApi.GetPrices",
    "PricesApi.GetPurchasePrices",
    "PricesApi.GetSalesStats",
  ],
  scenarios: {
    async "translations come in the language that was asked for"({ HomeApi }) {
      for (const [current, Lang] of [
        ["English", "French"],
        ["French", "English"],
      ]) {
        const Body = { Lang, PageCodes: new Set(["Home"]) };
        const answer = ok(await HomeApi.GetTranslations({ Token: null, Lang: current, Body }));
        assert.deepEqual([answer.Lang, answer.Translations.Lang], [Lang, Lang]);
      }
    },
    async "a SKU finds the listed product"(tools) {
      const { books, productOf } = await enter(tools);
      const book = (await books()).at(-1);
      assert.deepEqual(await productOf(book.SKU), book);
    },
    async "an added book is listed"(tools) {
      const { request, books } = await enter(tools);
      const before = await books();
      await tools.CatalogApi.AddProduct(request(newBook));
      const after = await books();
      untouched(without(after, newBook.SKU), before);
      assert.deepEqual(
        after.find(({ SKU }) => SKU.Value === isbn),
        newBook,
      );
    },
    async "a saved product has its new text"(tools) {
      const { request, books, productOf } = await enter(tools);
      const before = await books();
      const edited = { ...before.at(-1), Title: "Second Thoughts", Description: "Revised." };
      await tools.CatalogApi.SaveProduct(request(edited));
      untouched(without(await books(), edited.SKU), without(before, edited.SKU));
      assert.deepEqual(await productOf(edited.SKU), edited);
    },
    async "saved prices are read back"(tools) {
      const shop = await enter(tools);
      const before = await shop.books();
      const prices = await changedPrices(shop);
      await tools.PricesApi.SavePrices(shop.request(prices));
      untouched(await shop.books(), before);
      assert.deepEqual(await shop.pricesOf(prices.SKU), prices);
    },
    async "removing the list price keeps the retail price"(tools) {
      const shop = await enter(tools);
      const { SKU, RetailPrice } = await priceBook(tools, shop);
      const before = await shop.books();
      await tools.PricesApi.RemoveListPrice(shop.request({ SKU }));
      const after = await shop.pricesOf(SKU);
      untouched(await shop.books(), before);
      untouched(after?.RetailPrice, RetailPrice);
      assert.equal(after.ListPrice, null);
    },
    async "a product without stock can be marked as sold out"(tools) {
      const shop = await enter(tools);
      const { SKU, ListPrice } = await priceBook(tools, shop);
      await tools.PricesApi.AdjustStock(shop.request({ SKU, Quantity: 0 }));
      await tools.PricesApi.MarkAsSoldOut(shop.request({ SKU }));
      const after = await shop.pricesOf(SKU);
      untouched(after?.ListPrice, ListPrice);
      assert.deepEqual(after.RetailPrice, { kind: "SoldOut" });
    },
    async "adjusted stock is read back, for that product alone"(tools) {
      const { request, books, stockOf } = await enter(tools);
      const [{ SKU }, other] = await books();
      const [stock, otherStock] = [await stockOf(SKU), await stockOf(other.SKU)];
      await tools.PricesApi.AdjustStock(request({ SKU, Quantity: stock + 17 }));
      assert.equal(await stockOf(SKU), stock + 17);
      // Checked last, as stock that is made up afresh on each read is no wrong write.
      untouched(await stockOf(other.SKU), otherStock);
    },
    async "a supply adds to the stock"(tools) {
      const { request, books, stockOf } = await enter(tools);
      const [{ SKU }] = await books();
      const before = await stockOf(SKU);
      await tools.PricesApi.ReceiveSupply(
        request({ SKU, Date: today, Quantity: 6, PurchasePrice: euros("11.25") }),
      );
      assert.equal(await stockOf(SKU), before + 6);
    },
    async "a sale is the last sale, and counts towards the year"(tools) {
      const { request, books } = await enter(tools);
      const [{ SKU }] = await books();
      const stats = async () => ok(await tools.PricesApi.GetSalesStats(request(SKU))).Stats;
      const before = await stats();
      const sale = { SKU, Date: today, Price: euros("21.45"), Quantity: 3 };
      await tools.PricesApi.InputSale(request(sale));
      const after = await stats();
      assert.deepEqual([after.LastSale, after.QuantityOver1Y], [sale, before.QuantityOver1Y + 3]);
    },
    async "a new book's tag joins the known tags"(tools) {
      const { request } = await enter(tools);
      const value = { ...newBook.Category.value, Tags: new Set(["Topiary"]) };
      await tools.CatalogApi.AddProduct(
        request({ ...newBook, Category: { kind: "Books", value } }),
      );
      assert.ok(ok(await tools.CatalogApi.GetBooksData(request(null))).Tags.has("Topiary"));
    },
  },
};
