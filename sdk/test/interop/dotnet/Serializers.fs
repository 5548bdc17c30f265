/// The usual ways in which an F# server reads and writes JSON. `styles.ts` has Aesop's style for each.
module Interop.Serializers

open System.IO
open System.Text.Json
open System.Text.Json.Serialization
open System.Threading.Tasks
open Microsoft.AspNetCore.Http
open Newtonsoft.Json.Serialization

type Serializer =
    abstract Write: HttpContext * 'T -> Task
    abstract Read: HttpContext -> Task<'T>

let private textOf (context: HttpContext) = (new StreamReader(context.Request.Body)).ReadToEndAsync()

let private sendJson (context: HttpContext) (json: string) =
    context.Response.ContentType <- "application/json; charset=utf-8"
    context.Response.WriteAsync json

let private aspNetCore =
    { new Serializer with
        member _.Write(context, value) = Results.Json(value).ExecuteAsync context
        member _.Read<'T>(context) = context.Request.ReadFromJsonAsync<'T>().AsTask() }

let private giraffe =
    { new Serializer with
        member _.Write(context, value) = Giraffe.Core.json value Giraffe.Core.earlyReturn context
        member _.Read<'T>(context) = Giraffe.HttpContextExtensions.BindJsonAsync<'T> context }

let private falco =
    { new Serializer with
        member _.Write(context, value) = Falco.Response.ofJson value context
        member _.Read<'T>(context) = Falco.Request.getJson<'T> context }

let private systemText (options: JsonSerializerOptions) =
    { new Serializer with
        member _.Write(context, value) = context.Response.WriteAsJsonAsync(value, options)
        member _.Read<'T>(context) = context.Request.ReadFromJsonAsync<'T>(options).AsTask() }

let private web (change: JsonSerializerOptions -> unit) =
    let options = JsonSerializerOptions JsonSerializerDefaults.Web
    change options
    systemText options

let private fsharpWeb (options: JsonFSharpOptions) = web options.AddToJsonSerializerOptions

let private newtonsoft (settings: Newtonsoft.Json.JsonSerializerSettings) =
    { new Serializer with
        member _.Write(context, value) =
            sendJson context (Newtonsoft.Json.JsonConvert.SerializeObject(value, settings))

        member _.Read<'T>(context) =
            task {
                let! text = textOf context
                return Newtonsoft.Json.JsonConvert.DeserializeObject<'T>(text, settings)
            } }

let private thoth (names: Thoth.Json.Net.CaseStrategy) =
    let extra =
        Thoth.Json.Net.Extra.empty
        |> Thoth.Json.Net.Extra.withInt64
        |> Thoth.Json.Net.Extra.withUInt64
        |> Thoth.Json.Net.Extra.withDecimal
        |> Thoth.Json.Net.Extra.withBigInt

    { new Serializer with
        member _.Write<'T>(context, value: 'T) =
            let encode = Thoth.Json.Net.Encode.Auto.generateEncoder<'T> (names, extra)
            sendJson context (Thoth.Json.Net.Encode.toString 0 (encode value))

        member _.Read<'T>(context) =
            task {
                let! text = textOf context
                return Thoth.Json.Net.Decode.Auto.unsafeFromString<'T> (text, names, extra)
            } }

let private fsharp = JsonFSharpOptions.Default()

let all: (string * Serializer) list =
    [ "aspnet", aspNetCore
      "giraffe", giraffe
      "falco", falco
      "enumNames", web (fun options -> options.Converters.Add(JsonStringEnumConverter()))
      "camelEnums", web (fun options -> options.Converters.Add(JsonStringEnumConverter JsonNamingPolicy.CamelCase))
      "snake",
      web (fun options ->
          options.PropertyNamingPolicy <- JsonNamingPolicy.SnakeCaseLower
          options.DefaultIgnoreCondition <- JsonIgnoreCondition.WhenWritingNull)
      "fsharp", systemText (fsharp.ToJsonSerializerOptions())
      "fsharpWeb", fsharpWeb fsharp
      "fsharpSkipping", fsharpWeb (fsharp.WithUnionUnwrapFieldlessTags().WithSkippableOptionFields())
      "fsharpInternal",
      fsharpWeb (
          fsharp
              .WithUnionInternalTag()
              .WithUnionNamedFields()
              .WithUnionUnwrapRecordCases()
              .WithUnionTagName("type")
              .WithUnionUnwrapFieldlessTags()
      )
      "fsharpExternal",
      fsharpWeb (fsharp.WithUnionExternalTag().WithUnionUnwrapSingleFieldCases().WithUnionUnwrapFieldlessTags())
      "fsharpKindValue",
      fsharpWeb (
          fsharp
              .WithUnionTagName("kind")
              .WithUnionFieldsName("value")
              .WithUnionNamedFields()
              .WithUnionUnwrapSingleFieldCases()
      )
      "fsharpRecordCases",
      fsharpWeb (fsharp.WithUnionUnwrapRecordCases().WithUnionTagNamingPolicy JsonNamingPolicy.CamelCase)
      "fsharpLikeThoth", fsharpWeb (JsonFSharpOptions.ThothLike())
      "fsharpLikeLu", fsharpWeb (JsonFSharpOptions.FSharpLuLike())
      "fsharpLikeNewtonsoft", fsharpWeb (JsonFSharpOptions.NewtonsoftLike())
      "newtonsoft", newtonsoft (Newtonsoft.Json.JsonSerializerSettings())
      "newtonsoftCamel",
      newtonsoft (Newtonsoft.Json.JsonSerializerSettings(ContractResolver = CamelCasePropertyNamesContractResolver()))
      "thoth", thoth Thoth.Json.Net.CaseStrategy.PascalCase
      "thothCamel", thoth Thoth.Json.Net.CaseStrategy.CamelCase
      "thothSnake", thoth Thoth.Json.Net.CaseStrategy.SnakeCase ]
