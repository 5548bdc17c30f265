import assert from "node:assert/strict";

const queryFor = (query, fields) => ({
  query,
  limit: null,
  parentTermId: null,
  ontologies: null,
  searchMode: null,
  ...fields,
});

/** Terms cannot be listed, so this searches for common beginnings of words. */
async function someTerms(api, limit = 10) {
  for (const start of ["a", "e", "s", "c"]) {
    const terms = await api.searchTerm(queryFor(start, { limit, searchMode: "Complete" }));
    if (terms.length > 0) return terms;
  }
  assert.fail("No search found a term.");
}

export default {
  repo: "nfdi4plants/Swate",
  commit: "3f174abd1a93a626a53ad276de85798d87d96c08",
  inputs: ["src/Shared/Swate.Components.Core.fsproj"],
  quiet: [
    ...["searchTerm", "searchTerms", "getTermById", "searchChildTerms", "searchTermAdvanced"].map(
      (name) => `IOntologyAPIv3.${name}`,
    ),
    ...[
      "getAllOntologies",
      "getTermSuggestions",
      "getTermSuggestionsByParentTerm",
      "getAllTermsByParentTerm",
      "getTermSuggestionsByChildTerm",
      "getAllTermsByChildTerm",
      "getTermsForAdvancedSearch",
      "getUnitTermSuggestions",
      "getTermsByNames",
      "getTreeByAccession",
    ].flatMap((name) => [`IOntologyAPIv1.${name}`, `IOntologyAPIv2.${name}`]),
    "ITestAPI.test",
    "ITestAPI.postTest",
    "IServiceAPIv1.getAppVersion",
    "ITemplateAPIv1.getTemplates",
    "ITemplateAPIv1.getTemplateById",
  ],
  scenarios: {
    async "an accession finds its term, and an unknown one finds none"({ IOntologyAPIv3 }) {
      const term = (await someTerms(IOntologyAPIv3)).at(-1);
      assert.deepEqual(await IOntologyAPIv3.getTermById(term.Accession), term);
      assert.equal(await IOntologyAPIv3.getTermById("NOWHERE:0000000"), null);
    },
    async "an exact search finds just the terms of that name"({ IOntologyAPIv3 }) {
      const { Name, Accession } = (await someTerms(IOntologyAPIv3)).at(-1);
      const found = await IOntologyAPIv3.searchTerm(queryFor(Name, { searchMode: "Exact" }));
      assert.ok(found.some((term) => term.Accession === Accession));
      assert.ok(found.every((term) => term.Name === Name));
    },
    async "a search keeps to its limit"({ IOntologyAPIv3 }) {
      const many = await someTerms(IOntologyAPIv3, 10);
      assert.ok(many.length <= 10);
      assert.equal((await someTerms(IOntologyAPIv3, 1)).length, 1);
    },
    async "a batch search answers each query in order"({ IOntologyAPIv3 }) {
      const queries = ["leaf", "root", "stem"].map((word) => queryFor(word, { limit: 3 }));
      const answers = await IOntologyAPIv3.searchTerms(queries);
      assert.deepEqual(
        answers.map(({ query }) => query),
        queries,
      );
    },
    async "a search for children carries its query and keeps to its limit"({ IOntologyAPIv3 }) {
      const [{ Accession }] = await someTerms(IOntologyAPIv3);
      const query = { parentTermId: Accession, limit: 2 };
      const answer = await IOntologyAPIv3.searchChildTerms(query);
      assert.deepEqual(answer.query, query);
      assert.ok(answer.results.length <= 2);
    },
    async "a table cell comes back with its term filled in"({
      IOntologyAPIv2,
      IOntologyAPIv3,
      make,
    }) {
      const [term] = await someTerms(IOntologyAPIv3);
      const Term = { Name: term.Name, TermAccession: term.Accession };
      const cell = make("TermSearchable", { Term, SearchResultTerm: null });
      assert.deepEqual(await IOntologyAPIv2.getTermsByNames([cell]), [
        { ...cell, SearchResultTerm: term },
      ]);
    },
  },
};
