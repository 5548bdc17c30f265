import { expect, test } from "vitest";
import { generate } from "../../src/codegen/index.js";
import { procedurePath } from "../../src/contract/api.js";
import { errorsOf, folderWith, generateFrom, load, noticesOf, pingApi } from "./helpers.js";

const withRoute = (body) => `${pingApi}module Route =\n    ${body}\n`;
const twoApis = `${pingApi}type IOtherApi = { get: Async<int> }\n`;
const patterns = (result) => result.apis.map((api) => api.route.pattern);

test.each([
  ['let builder t m = sprintf "/api/%s/%s" t m', "/api/IPingApi/ping"],
  ['let builder t m = sprintf "/%s/of/%s" m t', "/ping/of/IPingApi"],
  ['let builder = sprintf "/v1/%s/%s"', "/v1/IPingApi/ping"],
  ['let builder (_: string) (m: string) : string = $"/rpc/%s{m}"', "/rpc/ping"],
  ['let root = "/x/"\n    let builder t m = root + t + "/" + m', "/x/IPingApi/ping"],
  ['let builder t m =\n        let v = 2\n        $"/v{v}/{t}/{m}"', "/v2/IPingApi/ping"],
  ['let builder = fun t m -> System.String.Format("/f/{0}/{1}", t, m)', "/f/IPingApi/ping"],
])("reads the builder %s", async (builder, path) => {
  const result = await generateFrom(withRoute(builder));
  expect(result.apis[0].route.origin).toBe("builder");
  expect(procedurePath((await load(result.code)).IPingApi, "ping")).toBe(path);
});

test("a builder on an API's own type is for that API alone", async () => {
  const result = await generateFrom(`${twoApis}type IOtherApi with
    static member PathOf _ m = sprintf "/other/%s" m`);
  expect(patterns(result)).toEqual(["/{api}/{method}", "/other/{method}"]);
});

test("the builder that a proxy is made with wins", async () => {
  const result = await generateFrom(`${twoApis}module Route =
    let builder t m = sprintf "/api/%s/%s" t m
    let versioned v typeName methodName = sprintf "/%s/%s/%s" v typeName methodName
let other =
    Remoting.createApi ()
    |> Remoting.withRouteBuilder (Route.versioned "v3")
    |> Remoting.buildProxy<IOtherApi>`);
  expect(patterns(result)).toEqual(["/api/{api}/{method}", "/v3/{api}/{method}"]);
  expect(noticesOf(result)).toContain("Route.versioned is another route builder");
});

test("with no builder it takes upstream's default and says so", async () => {
  const result = await generateFrom(`${pingApi}let cover a b = $"/images/{a}/{b}"`);
  expect(result.apis[0].route).toMatchObject({ pattern: "/{api}/{method}", origin: "default" });
  expect(result.notices[0].fix).toContain('--route "/api/{api}/{method}"');
});

test("a SAFE package beside the contract gives SAFE's route", async () => {
  const path = folderWith({
    "Shared/Shared.fs": pingApi,
    "Server/paket.references": "Saturn\nSAFE.Server\n",
  });
  const { route } = (await generate({ inputs: [path("Shared/Shared.fs")] })).apis[0];
  expect(route).toMatchObject({ pattern: "/api/{api}/{method}", origin: "safe" });
  expect(route.reason).toContain("lists SAFE.Server");
});

test("a builder that cannot be worked out is an error until a route is given", async () => {
  const source = withRoute('let builder t (m: string) = sprintf "/%s/%s" t (m.ToLower())');
  expect(await errorsOf(generateFrom(source))).toMatchObject([{ line: 3 }]);
  expect(patterns(await generateFrom(source, { route: "/a/{method}" }))).toEqual(["/a/{method}"]);
});

test("a route can be given for one API", async () => {
  const result = await generateFrom(twoApis, { route: ["IOtherApi=/b/{method}", "/a/{method}"] });
  expect(patterns(result)).toEqual(["/a/{method}", "/b/{method}"]);
});

test.each(["/api", "/{typeName}/{method}", "INope=/{method}"])("refuses %s", async (route) => {
  const [error] = await errorsOf(generateFrom(pingApi, { route }));
  expect(error.message).toContain(`--route ${route}`);
});

test("builders that each have an API of their own raise no alarm", async () => {
  const module = (name) => `module ${name} =
    module Route =
        let builder _ m = sprintf "/${name}/%s" m
    type I${name} = { get: Async<int> }\n`;
  const result = await generateFrom(module("A") + module("B"));
  expect([patterns(result), result.notices]).toEqual([["/A/{method}", "/B/{method}"], []]);
});
