// Aesop's style for each serializer in `dotnet/Serializers.fs`, and the samples of `dotnet/Styles.fs`.
import {
  fs,
  fsharpSystemTextJson,
  newtonsoftJson,
  systemTextJson,
  thothJson,
  withOffset,
} from "@aesop/sdk";
import * as z from "zod/mini";
import { samples } from "./samples";

const web = { names: "camel" } as const;

export const styles = {
  aspnet: systemTextJson(web),
  giraffe: systemTextJson(web),
  falco: systemTextJson(),
  enumNames: systemTextJson({ ...web, enums: "name" }),
  camelEnums: systemTextJson({ ...web, enums: "camel" }),
  snake: systemTextJson({ names: "snake", omitNull: true }),
  fsharp: fsharpSystemTextJson(),
  fsharpWeb: fsharpSystemTextJson(web),
  fsharpSkipping: fsharpSystemTextJson({
    ...web,
    unwrapFieldlessTags: true,
    skippableOptionFields: true,
  }),
  fsharpInternal: fsharpSystemTextJson({
    ...web,
    tag: "internal",
    tagName: "type",
    namedFields: true,
    unwrapRecordCases: true,
    unwrapFieldlessTags: true,
  }),
  fsharpExternal: fsharpSystemTextJson({
    ...web,
    tag: "external",
    unwrapSingleFieldCases: true,
    unwrapFieldlessTags: true,
  }),
  fsharpKindValue: fsharpSystemTextJson({
    ...web,
    tagName: "kind",
    fieldsName: "value",
    namedFields: true,
    unwrapSingleFieldCases: true,
  }),
  fsharpRecordCases: fsharpSystemTextJson({
    ...web,
    unwrapRecordCases: true,
    tagNamingPolicy: "camel",
  }),
  fsharpLikeThoth: fsharpSystemTextJson({ ...web, like: "thoth" }),
  fsharpLikeLu: fsharpSystemTextJson({ ...web, like: "fsharpLu" }),
  fsharpLikeNewtonsoft: fsharpSystemTextJson({ ...web, like: "newtonsoft" }),
  newtonsoft: newtonsoftJson(),
  newtonsoftCamel: newtonsoftJson(web),
  thoth: thothJson(),
  thothCamel: thothJson(web),
  thothSnake: thothJson({ names: "snake" }),
};

const { int32: int } = fs;
const text = z.string();
const Grade = fs.enum({ Low: 1, VeryHigh: 5 });
const until = withOffset(new Date("2027-07-14T23:45:06Z"), 0);
const email = fs.jsonName({ systemTextJson: "e-mail", newtonsoft: "e-mail" }, text);

export const styleSamples = {
  ...samples,
  spelled: [
    z.object({
      ID: int,
      URLPath: text,
      OwnerID: int,
      Line2Text: text,
      lower: z.boolean(),
      Email: email,
    }),
    [{ ID: 1, URLPath: "u", OwnerID: 2, Line2Text: "l", lower: true, Email: "e" }],
  ],
  booking: [
    fs.union({
      Open: [],
      Held: [samples.record[0]],
      Priced: { Amount: fs.decimal, Until: fs.dateTimeOffset, Note: fs.option(text) },
      Noted: [text],
    }),
    [
      { kind: "Open" },
      { kind: "Held", value: { Row: 1, Name: "A", Guest: null } },
      {
        kind: "Priced",
        value: { Amount: "1234567890123456789.012345678", Until: until, Note: null },
      },
      { kind: "Priced", value: { Amount: "12.50", Until: until, Note: "n" } },
      { kind: "Noted", value: "text" },
    ],
  ],
  nullUnion: [
    fs.nullCase("Nowhere", fs.union({ Nowhere: [], Row: [int] })),
    [{ kind: "Nowhere" }, { kind: "Row", value: 1 }],
  ],
  grade: [Grade, ["VeryHigh"]],
  gradeMap: [z.map(Grade, int), [new Map([["VeryHigh", 1]])]],
  options: [
    z.object({ A: fs.option(int), B: fs.voption(int), C: fs.nullable(int) }),
    [
      { A: 1, B: 2, C: 3 },
      { A: null, B: null, C: null },
    ],
  ],
};
