import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { ok, untouched } from "../trial.js";

// Records are spelled out, because the server checks lengths, bank accounts and company numbers.
const address = {
  Street: "Kaai 4",
  MailboxNumber: null,
  ZipCode: "9000",
  Town: "Gent",
  Country: "België",
};

const newBuilding = (fields) => ({
  BuildingId: randomUUID(),
  Code: "LINDE",
  Name: "Residentie Linde",
  Address: address,
  OrganizationNumber: null,
  Remarks: null,
  GeneralMeetingPeriod: null,
  Concierge: null,
  Syndic: null,
  YearOfConstruction: 1998,
  YearOfDelivery: 1999,
  SavingsBankAccount: null,
  CheckingBankAccount: null,
  PictureId: null,
  SharesTotal: 1000,
  ...fields,
});

const newLot = (BuildingId, fields) => ({
  LotId: randomUUID(),
  BuildingId,
  Owners: [],
  Code: "A1",
  LotType: "Studio",
  Description: null,
  Floor: 1,
  Share: 400,
  ...fields,
});

const newOwner = (BuildingId) => ({
  BuildingId,
  IsResident: true,
  Person: {
    PersonId: randomUUID(),
    FirstName: "Lotte",
    LastName: "Maes",
    LanguageCode: "nl-BE",
    Gender: "Female",
    Title: null,
    MainAddress: address,
    ContactAddress: { kind: "MainAddress" },
    OtherAddresses: [],
    MainTelephoneNumber: null,
    MainTelephoneNumberComment: null,
    MainEmailAddress: null,
    MainEmailAddressComment: null,
    OtherContactMethods: [],
    BankAccounts: [],
  },
});

const newYear = (BuildingId, year) => ({
  FinancialYearId: randomUUID(),
  BuildingId,
  Code: String(year),
  StartDate: new Date(Date.UTC(year, 0, 1, 12)),
  EndDate: new Date(Date.UTC(year, 11, 31, 12)),
  IsClosed: false,
});

const buildingIds = async (api) =>
  (await api.GetBuildings(null)).map(({ BuildingId }) => BuildingId);
const find = (records, key, id) => records.find((record) => record[key] === id);

/** The other records, as a set: the server lists them in no fixed order. */
const beside = (records, key, id) => new Set(records.filter((record) => record[key] !== id));

export default {
  repo: "Gabriel1986/Melior",
  commit: "03db9b98b53b62d9e134d568a40571aafeafdcee",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "RemotingApi.GetCurrentUser",
    "RemotingApi.GetBuilding",
    "RemotingApi.GetBuildings",
    "RemotingApi.GetLot",
    "RemotingApi.GetLots",
    "RemotingApi.GetFinancialLotOwners",
    "RemotingApi.GetOwner",
    "RemotingApi.GetOwners",
    "RemotingApi.GetOrganization",
    "RemotingApi.GetOrganizations",
    "RemotingApi.VerifyVatNumber",
    "RemotingApi.GetProfessionalSyndics",
    "RemotingApi.GetProfessionalSyndic",
    "RemotingApi.GetOrganizationTypes",
    "RemotingApi.GetContractTypeAnswers",
    "RemotingApi.GetContracts",
    "RemotingApi.GetDistributionKeys",
    "RemotingApi.GetDistributionKey",
    "RemotingApi.GetDistributionKeyListItems",
    "RemotingApi.GetInvoices",
    "RemotingApi.GetInvoice",
    "RemotingApi.GetDepositRequests",
    "RemotingApi.GetDepositRequest",
    "RemotingApi.GetFinancialYears",
    "RemotingApi.GetFinancialTransactions",
    "RemotingApi.GetFinancialCategories",
    "RemotingApi.GetUsers",
    "RemotingApi.GetUser",
    "RemotingApi.GetWarnings",
  ],
  scenarios: {
    async "a created building is listed, and has no lots or owners yet"({ RemotingApi: api }) {
      const before = await api.GetBuildings(null);
      const building = newBuilding();
      const id = building.BuildingId;
      ok(await api.CreateBuilding(building));
      const after = await api.GetBuildings(null);
      untouched(beside(after, "BuildingId", id), new Set(before));
      assert.equal(find(after, "BuildingId", id)?.Name, building.Name);
      assert.deepEqual([await api.GetLots(id), await api.GetOwners(id)], [[], []]);
    },
    async "a renamed building shows its new name in the list"({ RemotingApi: api }) {
      const before = await api.GetBuildings(null);
      const [{ BuildingId: id }] = before;
      ok(await api.UpdateBuilding({ ...(await api.GetBuilding(id)), Name: "Residentie Beuk" }));
      const after = await api.GetBuildings(null);
      untouched(beside(after, "BuildingId", id), beside(before, "BuildingId", id));
      assert.equal(find(after, "BuildingId", id)?.Name, "Residentie Beuk");
    },
    async "buildings asked for by id are the only ones answered"({ RemotingApi: api }) {
      const wanted = (await buildingIds(api)).slice(-2);
      const answered = (await api.GetBuildings(wanted)).map(({ BuildingId }) => BuildingId);
      assert.deepEqual(new Set(answered), new Set(wanted));
    },
    async "a created lot is listed under its own building only"({ RemotingApi: api }) {
      const [id, otherId] = await buildingIds(api);
      const before = await api.GetLots(id);
      const lot = newLot(id);
      ok(await api.CreateLot(lot));
      const after = await api.GetLots(id);
      untouched(beside(after, "LotId", lot.LotId), new Set(before));
      assert.equal(find(after, "LotId", lot.LotId)?.Code, lot.Code);
      assert.equal(find(await api.GetLots(otherId), "LotId", lot.LotId), undefined);
    },
    async "a deleted lot is gone, and its building stays"({ RemotingApi: api }) {
      const buildings = await buildingIds(api);
      const before = (await Promise.all(buildings.map((id) => api.GetLots(id)))).find(
        (lots) => lots.length > 0,
      );
      const [{ BuildingId, LotId }] = before;
      const siblings = beside(await api.GetLots(BuildingId), "LotId", LotId);
      ok(await api.DeleteLot([BuildingId, LotId]));
      const after = await api.GetLots(BuildingId);
      untouched(new Set(await buildingIds(api)), new Set(buildings));
      untouched(beside(after, "LotId", LotId), siblings);
      assert.deepEqual([find(after, "LotId", LotId), await api.GetLot(LotId)], [undefined, null]);
    },
    async "an owner is listed under the person's id and latest name"({ RemotingApi: api }) {
      const [id] = await buildingIds(api);
      const before = await api.GetOwners(id);
      const owner = newOwner(id);
      ok(await api.CreateOwner(owner));
      ok(await api.UpdateOwner({ ...owner, Person: { ...owner.Person, LastName: "Peeters" } }));
      const after = await api.GetOwners(id);
      untouched(beside(after, "PersonId", owner.Person.PersonId), new Set(before));
      assert.equal(find(after, "PersonId", owner.Person.PersonId)?.LastName, "Peeters");
    },
    async "an owner who is made concierge shows on the building"({ RemotingApi: api }) {
      const [id] = await buildingIds(api);
      const owner = newOwner(id);
      ok(await api.CreateOwner(owner));
      const before = await api.GetBuilding(id);
      ok(
        await api.UpdateBuildingConcierge([id, { kind: "OwnerId", value: owner.Person.PersonId }]),
      );
      const after = await api.GetBuilding(id);
      untouched({ ...after, Concierge: null }, { ...before, Concierge: null });
      assert.deepEqual(after.Concierge, { kind: "Owner", value: owner });
    },
    async "a question answered again has one answer, the latest"({ RemotingApi: api }) {
      const [BuildingId] = await buildingIds(api);
      const Question = "BuildingHasElevator";
      const before = await api.GetContractTypeAnswers(BuildingId);
      ok(await api.SetContractTypeAnswers([{ BuildingId, Question, IsTrue: false }]));
      ok(await api.SetContractTypeAnswers([{ BuildingId, Question, IsTrue: true }]));
      const after = await api.GetContractTypeAnswers(BuildingId);
      untouched(beside(after, "Question", Question), beside(before, "Question", Question));
      const answers = after.filter((answer) => answer.Question === Question);
      assert.deepEqual(answers, [{ BuildingId, Question, IsTrue: true }]);
    },
    async "a contract is listed from its creation until its deletion"({ RemotingApi: api, make }) {
      const [BuildingId] = await buildingIds(api);
      const before = await api.GetContracts(BuildingId);
      const ContractId = randomUUID();
      const terms = {
        ContractType: { kind: "Other", value: "Garden" },
        ContractOrganization: null,
      };
      ok(await api.CreateContract(make("Contract", { ContractId, BuildingId, ...terms })));
      const created = find(await api.GetContracts(BuildingId), "ContractId", ContractId);
      ok(await api.DeleteContract([BuildingId, ContractId]));
      const after = await api.GetContracts(BuildingId);
      untouched(beside(after, "ContractId", ContractId), new Set(before));
      assert.deepEqual([created?.ContractType.value, after.length], ["Garden", before.length]);
    },
    async "a closed financial year is marked as closed"({ RemotingApi: api }) {
      const [id] = await buildingIds(api);
      const year = newYear(id, 2019);
      const yearId = year.FinancialYearId;
      ok(await api.CreateFinancialYear(year));
      const before = await api.GetFinancialYears(id);
      ok(await api.CloseFinancialYear([id, yearId]));
      const after = await api.GetFinancialYears(id);
      untouched(
        beside(after, "FinancialYearId", yearId),
        beside(before, "FinancialYearId", yearId),
      );
      assert.equal(find(after, "FinancialYearId", yearId)?.IsClosed, true);
    },
    async "the invoices of a financial year are those booked in it"({ RemotingApi: api }) {
      const years = await Promise.all(
        (await buildingIds(api)).map((id) => api.GetFinancialYears(id)),
      );
      let seen = 0;
      for (const { BuildingId, FinancialYearId, Code } of years.flat()) {
        const Period = { kind: "FinancialYear", value: FinancialYearId };
        for (const invoice of await api.GetInvoices({ BuildingId, Period })) {
          assert.deepEqual([invoice.BuildingId, invoice.FinancialYearCode], [BuildingId, Code]);
          seen++;
        }
      }
      assert.ok(seen > 0);
    },
    async "a building warns about its lots until their shares add up"({ RemotingApi: api }) {
      const building = newBuilding({ SharesTotal: 1000 });
      const id = building.BuildingId;
      const warns = async () =>
        (await api.GetWarnings(id)).some(({ Concept }) => Concept.kind === "Lot");
      ok(await api.CreateBuilding(building));
      ok(await api.CreateLot(newLot(id, { Code: "A1", Share: 400 })));
      assert.equal(await warns(), true);
      ok(await api.CreateLot(newLot(id, { Code: "A2", Share: 600 })));
      assert.equal(await warns(), false);
    },
  },
};
