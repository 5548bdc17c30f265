import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const idsOf = (customers) => new Set(customers.map(({ CustomerId }) => CustomerId));
const everyone = (api) => api.getCustomerListBySearch("");

// Changes to customers are only queued, for a system that is not in the repository.
export default {
  repo: "TerenceHinrichsen/SV-SalesRepApp",
  commit: "389f3093ff23cbd7ff025a045e48607b2c4f0948",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "getCustomerById",
    "getCustomerIdFromCode",
    "getAreaList",
    "getPricelist",
    "getGroupList",
    "getSalesRepList",
    "getCustomerListBySearch",
    "getCustomerListByArea",
    "getCustomerListBySalesRep",
    "getCustomerListByGroup",
    "getCustomerListByOneOfRepGroupArea",
    "getMarketSegments",
    "getRepVisitFrequencies",
    "getCustomerViewDetail",
    "getLast5Invoices",
    "getLast5Credits",
    "getSalesGraphData",
    "getCustomerSpecials",
    "getProductMix",
    "getCustomerVisitHistory",
  ].map((name) => `ISuccessApi.${name}`),
  scenarios: {
    async "an id finds the listed customer"({ ISuccessApi }) {
      const customer = (await everyone(ISuccessApi)).at(-1);
      assert.deepEqual(await ISuccessApi.getCustomerById(customer.CustomerId), customer);
    },
    async "an account number gives the customer's id"({ ISuccessApi }) {
      const { CustomerId, CustomerAccountNumber } = (await everyone(ISuccessApi)).at(-1);
      assert.equal(await ISuccessApi.getCustomerIdFromCode(CustomerAccountNumber), CustomerId);
    },
    async "a search finds a customer by name, and nobody by nonsense"({ ISuccessApi }) {
      const customer = (await everyone(ISuccessApi)).findLast((each) => each.CustomerAccountName);
      const found = await ISuccessApi.getCustomerListBySearch(customer.CustomerAccountName);
      assert.ok(idsOf(found).has(customer.CustomerId));
      assert.deepEqual(await ISuccessApi.getCustomerListBySearch("zqxjkvw"), []);
    },
    async "an area lists just its customers"({ ISuccessApi }) {
      const customers = await everyone(ISuccessApi);
      const { AreaId } = customers.find((each) => each.AreaId !== null);
      const expected = customers.filter((each) => each.AreaId === AreaId);
      assert.deepEqual(idsOf(await ISuccessApi.getCustomerListByArea(AreaId)), idsOf(expected));
    },
    async "the combined filter narrows by area and rep"({ ISuccessApi }) {
      const customers = await everyone(ISuccessApi);
      const { AreaId, SalesRepId } = customers.find((each) => each.AreaId && each.SalesRepId);
      const expected = customers.filter(
        (each) => each.AreaId === AreaId && each.SalesRepId === SalesRepId,
      );
      const found = await ISuccessApi.getCustomerListByOneOfRepGroupArea([
        AreaId,
        SalesRepId,
        null,
        null,
      ]);
      assert.deepEqual(idsOf(found), idsOf(expected));
    },
    async "a customer's page has that customer's name and telephone"({ ISuccessApi }) {
      const customer = (await everyone(ISuccessApi)).findLast((each) => each.CustomerAccountName);
      const { Id, Name, Telephone } = await ISuccessApi.getCustomerViewDetail(customer.CustomerId);
      assert.deepEqual(
        [Id, Name, Telephone],
        [customer.CustomerId, customer.CustomerAccountName, customer.Telephone],
      );
    },
    async "a customer's page repeats the last five invoices"({ ISuccessApi }) {
      const { CustomerId } = (await everyone(ISuccessApi)).at(-1);
      const invoices = await ISuccessApi.getLast5Invoices(CustomerId);
      assert.ok(invoices.length <= 5);
      assert.deepEqual(
        (await ISuccessApi.getCustomerViewDetail(CustomerId)).Last5Invoices,
        invoices,
      );
    },
    async "a customer's specials belong to that customer"({ ISuccessApi }) {
      const owners = [];
      for (const { CustomerId } of await everyone(ISuccessApi)) {
        const specials = await ISuccessApi.getCustomerSpecials(CustomerId);
        assert.ok(specials.every((special) => special.CustomerId === CustomerId));
        if (specials.length > 0) owners.push(CustomerId);
      }
      assert.ok(owners.length > 0);
    },
    async "each recorded visit joins that customer's history"({ ISuccessApi, make }) {
      const [{ CustomerId }, other] = await everyone(ISuccessApi);
      const historyOf = (id) => ISuccessApi.getCustomerVisitHistory(id);
      const [before, othersBefore] = [
        await historyOf(CustomerId),
        await historyOf(other.CustomerId),
      ];
      const notes = ["Left samples", "Took an order"];
      for (const Comments of notes)
        await ISuccessApi.recordCustomerVisit(make("CustomerVisitData", { CustomerId, Comments }));
      const after = await historyOf(CustomerId);
      untouched(await historyOf(other.CustomerId), othersBefore);
      untouched(
        new Set(after.filter(({ Comments }) => !notes.includes(Comments))),
        new Set(before),
      );
      assert.equal(after.length, before.length + 2);
    },
  },
};
