import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const tiles = { Description: "Roof tiles", Quantity: 10, MaterialUnitCost: 30, LaborUnitCost: 5 };

const itemsOf = async (api) => ok(await api.getBoQItems())[0];
const except = (items, id) => items.filter(({ Id }) => Id !== id);

export default {
  repo: "twuttiwat/CoCoTender",
  commit: "863a9716e12c8bc8c8aa435ba33354b21f842210",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "ICoCoTenderApi.getBoQItems",
    "ICoCoTenderApi.getAllCost",
    "ICoCoTenderApi.getFactorFInfo",
  ],
  scenarios: {
    async "an added item is answered and listed"({ ICoCoTenderApi, make }) {
      const before = await itemsOf(ICoCoTenderApi);
      const [added] = ok(await ICoCoTenderApi.addBoQItem(make("BoQItemDto", tiles)));
      const after = await itemsOf(ICoCoTenderApi);
      untouched(
        after.filter(({ Description }) => Description !== tiles.Description),
        before,
      );
      assert.equal(added.Description, tiles.Description);
      assert.deepEqual(
        after.find(({ Id }) => Id === added.Id),
        added,
      );
    },
    async "an updated item shows in the list"({ ICoCoTenderApi }) {
      const [item, ...others] = await itemsOf(ICoCoTenderApi);
      ok(await ICoCoTenderApi.updateBoQItem({ ...item, Description: "Gutters" }));
      const after = await itemsOf(ICoCoTenderApi);
      const updated = after.find(({ Id }) => Id === item.Id);
      untouched(except(after, item.Id), others);
      untouched({ ...updated, Description: item.Description, TotalCost: item.TotalCost }, item);
      assert.equal(updated.Description, "Gutters");
    },
    async "a deleted item is gone"({ ICoCoTenderApi }) {
      const [item, ...others] = await itemsOf(ICoCoTenderApi);
      ok(await ICoCoTenderApi.deleteBoQItem(item.Id));
      const after = await itemsOf(ICoCoTenderApi);
      untouched(except(after, item.Id), others);
      assert.deepEqual(after, others);
    },
    async "updating a deleted item is an error"({ ICoCoTenderApi }) {
      const [item] = await itemsOf(ICoCoTenderApi);
      ok(await ICoCoTenderApi.deleteBoQItem(item.Id));
      const before = await itemsOf(ICoCoTenderApi);
      const answer = await ICoCoTenderApi.updateBoQItem({ ...item, Description: "Gutters" });
      untouched(except(await itemsOf(ICoCoTenderApi), item.Id), except(before, item.Id));
      assert.equal(answer.ok, false);
    },
    async "an item's total follows its quantity and unit costs"({ ICoCoTenderApi }) {
      const [item] = await itemsOf(ICoCoTenderApi);
      const [updated] = ok(await ICoCoTenderApi.updateBoQItem({ ...item, ...tiles }));
      assert.equal(updated.TotalCost, 350);
    },
    async "the direct cost falls by a deleted item's total"({ ICoCoTenderApi }) {
      const [items, before] = ok(await ICoCoTenderApi.getBoQItems());
      const item = items.find(({ TotalCost }) => TotalCost > 1);
      ok(await ICoCoTenderApi.deleteBoQItem(item.Id));
      const after = ok(await ICoCoTenderApi.getAllCost());
      assert.ok(Math.abs(before.DirectCost - item.TotalCost - after.DirectCost) < 0.01);
    },
    async "the costs beside the list are those read alone"({ ICoCoTenderApi }) {
      const [, costs] = ok(await ICoCoTenderApi.getBoQItems());
      const alone = ok(await ICoCoTenderApi.getAllCost());
      assert.deepEqual(alone, costs);
    },
  },
};
