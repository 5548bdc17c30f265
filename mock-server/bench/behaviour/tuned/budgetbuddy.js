import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const credentials = {
  ClientId: "household",
  ClientSecret: "not-a-real-secret",
  Username: "12345678",
  Password: "123456",
  AccountId: "checking",
};

const noChanges = {
  Name: null,
  Pattern: null,
  PatternType: null,
  TargetField: null,
  CategoryId: null,
  PayeeOverride: null,
  Priority: null,
  Enabled: null,
};

const idsOf = (records) => records.map(({ Id }) => Id);
const without = (rules, id) => new Set(rules.filter(({ Id }) => Id !== id));
const withId = (rows, id) => rows.find(({ Transaction }) => Transaction.Id === id);
const othersThan = (rows, ids) => rows.filter(({ Transaction }) => !ids.includes(Transaction.Id));

/** The categories of the budget that is made the default. */
async function categoriesInUse(YnabApi) {
  const [budget] = ok(await YnabApi.getBudgets());
  ok(await YnabApi.setDefaultBudget(budget.Id));
  return ok(await YnabApi.getCategories(budget.Id));
}

/** Takes a new sync through the bank's sign-in, up to the review of its transactions. */
async function startReview(SyncApi) {
  const { Id } = ok(await SyncApi.startSync());
  ok(await SyncApi.initiateComdirectAuth(Id));
  ok(await SyncApi.confirmTan(Id));
  return { session: Id, rows: ok(await SyncApi.getTransactions(Id)) };
}

export default {
  repo: "rommsen/BudgetBuddy",
  commit: "e743dee6ed70c39dbe62bbee71e2ac18aeb89e3a",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "SettingsApi.getSettings",
    "SettingsApi.testYnabConnection",
    "YnabApi.getBudgets",
    "YnabApi.getBudgetDetails",
    "YnabApi.getCategories",
    "YnabApi.getPayees",
    "YnabApi.getRecentQuickAddTemplates",
    "RulesApi.getAllRules",
    "RulesApi.getRule",
    "RulesApi.exportRules",
    "RulesApi.testRule",
    "SyncApi.getCurrentSession",
    "SyncApi.getTransactions",
    "SyncApi.getSyncHistory",
  ],
  scenarios: {
    async "saved bank credentials and sync settings show in the settings"({ SettingsApi }) {
      const before = await SettingsApi.getSettings();
      ok(await SettingsApi.saveComdirectCredentials(credentials));
      ok(await SettingsApi.saveSyncSettings({ DaysToFetch: 47 }));
      const after = await SettingsApi.getSettings();
      untouched(after.Ynab, before.Ynab);
      assert.deepEqual(after.Comdirect, credentials);
      assert.equal(after.Sync.DaysToFetch, 47);
    },
    async "the chosen budget and account become the defaults"({ SettingsApi, YnabApi }) {
      const before = await SettingsApi.getSettings();
      const budget = ok(await YnabApi.getBudgets()).at(-1);
      const account = ok(await YnabApi.getBudgetDetails(budget.Id)).Accounts.at(-1);
      ok(await YnabApi.setDefaultBudget(budget.Id));
      ok(await YnabApi.setDefaultAccount(account.Id));
      const { Ynab, Comdirect, Sync } = await SettingsApi.getSettings();
      untouched([Comdirect, Sync], [before.Comdirect, before.Sync]);
      assert.deepEqual([Ynab?.DefaultBudgetId, Ynab?.DefaultAccountId], [budget.Id, account.Id]);
    },
    async "the details of a listed budget are of that budget"({ YnabApi }) {
      const budget = ok(await YnabApi.getBudgets()).at(-1);
      const details = ok(await YnabApi.getBudgetDetails(budget.Id));
      assert.deepEqual(details.Budget, budget);
    },
    async "a created rule is listed with its category's name"({ RulesApi, YnabApi, make }) {
      const category = (await categoriesInUse(YnabApi)).at(-1);
      const before = await RulesApi.getAllRules();
      const fields = { Name: "Bakery", Pattern: "bread", CategoryId: category.Id, Priority: 5 };
      const { Id } = ok(await RulesApi.createRule(make("RuleCreateRequest", fields)));
      const after = await RulesApi.getAllRules();
      untouched(without(after, Id), without(before, Id));
      const rule = after.find((listed) => listed.Id === Id);
      assert.deepEqual([rule?.Name, rule?.CategoryName], ["Bakery", category.Name]);
    },
    async "an update changes only the fields of a rule that it gives"({ RulesApi }) {
      const [{ Id }] = await RulesApi.getAllRules();
      const before = ok(await RulesApi.getRule(Id));
      ok(await RulesApi.updateRule({ ...noChanges, Id, Enabled: !before.Enabled }));
      const after = ok(await RulesApi.getRule(Id));
      untouched({ ...after, Enabled: before.Enabled, UpdatedAt: before.UpdatedAt }, before);
      assert.equal(after.Enabled, !before.Enabled);
    },
    async "a deleted rule is gone, and looking it up says so"({ RulesApi }) {
      const before = await RulesApi.getAllRules();
      const [{ Id }] = before;
      ok(await RulesApi.deleteRule(Id));
      const after = await RulesApi.getAllRules();
      untouched(without(after, Id), without(before, Id));
      assert.ok(!idsOf(after).includes(Id));
      assert.equal((await RulesApi.getRule(Id)).error?.kind, "RuleNotFound");
    },
    async "rules are listed in the order that they were put in"({ RulesApi }) {
      const order = idsOf(await RulesApi.getAllRules()).reverse();
      ok(await RulesApi.reorderRules(order));
      const after = idsOf(await RulesApi.getAllRules());
      untouched(new Set(after), new Set(order));
      assert.deepEqual(after, order);
    },
    async "a started sync is current, awaits the bank and heads the history"({ SyncApi }) {
      const { Id } = ok(await SyncApi.startSync());
      const current = await SyncApi.getCurrentSession();
      assert.deepEqual([current?.Id, current?.Status.kind], [Id, "AwaitingBankAuth"]);
      assert.deepEqual(idsOf(await SyncApi.getSyncHistory(1)), [Id]);
    },
    async "a cancelled sync leaves no current one"({ SyncApi }) {
      const { Id } = ok(await SyncApi.startSync());
      const history = idsOf(await SyncApi.getSyncHistory(100));
      ok(await SyncApi.cancelSync(Id));
      untouched(idsOf(await SyncApi.getSyncHistory(100)), history);
      assert.equal(await SyncApi.getCurrentSession(), null);
    },
    async "a skipped transaction stays skipped until it is taken back"({ SyncApi }) {
      const { session, rows } = await startReview(SyncApi);
      const { Id } = rows.find(({ Status }) => Status !== "Skipped").Transaction;
      ok(await SyncApi.skipTransaction([session, Id]));
      const after = ok(await SyncApi.getTransactions(session));
      untouched(othersThan(after, [Id]), othersThan(rows, [Id]));
      assert.equal(withId(after, Id)?.Status, "Skipped");
      ok(await SyncApi.unskipTransaction([session, Id]));
      assert.notEqual(withId(ok(await SyncApi.getTransactions(session)), Id).Status, "Skipped");
    },
    async "a categorized transaction shows its category and payee"({ SyncApi, YnabApi }) {
      const category = (await categoriesInUse(YnabApi)).at(-1);
      const { session, rows } = await startReview(SyncApi);
      const [{ Transaction }] = rows;
      ok(await SyncApi.categorizeTransaction([session, Transaction.Id, category.Id, "The baker"]));
      const row = withId(ok(await SyncApi.getTransactions(session)), Transaction.Id);
      untouched(row?.Transaction, Transaction);
      assert.deepEqual([row.CategoryId, row.PayeeOverride], [category.Id, "The baker"]);
      assert.equal(row.Status, "ManualCategorized");
    },
    async "transactions categorized together all get the category"({ SyncApi, YnabApi }) {
      const category = (await categoriesInUse(YnabApi)).at(-1);
      const { session, rows } = await startReview(SyncApi);
      const ids = rows.slice(0, 2).map(({ Transaction }) => Transaction.Id);
      ok(await SyncApi.bulkCategorize([session, ids, category.Id]));
      const after = ok(await SyncApi.getTransactions(session));
      untouched(othersThan(after, ids), othersThan(rows, ids));
      assert.ok(ids.length > 0);
      for (const id of ids) assert.equal(withId(after, id)?.CategoryId, category.Id);
    },
  },
};
