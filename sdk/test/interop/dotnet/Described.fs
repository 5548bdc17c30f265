/// An ASP.NET Core app that describes itself, in OpenAPI 3.0 and 3.1.
module Interop.Described

open System
open System.Collections.Concurrent
open System.IO
open Microsoft.AspNetCore.Builder
open Microsoft.AspNetCore.Http
open Microsoft.AspNetCore.Http.HttpResults
open Microsoft.AspNetCore.Mvc
open Microsoft.AspNetCore.OpenApi
open Microsoft.Extensions.DependencyInjection
open Microsoft.OpenApi

type Depot = { City: string; Dock: int }

type Crate =
    { Id: int64
      Label: string
      Price: decimal
      Packed: DateTimeOffset
      Day: DateOnly
      Transit: TimeSpan
      Seal: byte[]
      Note: string option
      Depot: Depot option
      Tags: string[] }

type Refusal = { Reason: string }

let private crates = ConcurrentDictionary<int64, Crate>()

/// Members, since ASP.NET Core binds by the names of parameters.
type Handlers =
    static member List([<FromQuery>] tag: string[]) : Crate[] =
        [| for crate in crates.Values do
               if Array.forall (fun each -> Array.contains each crate.Tags) tag then
                   crate |]

    static member Add(crate: Crate) : Created<Crate> =
        crates[crate.Id] <- crate
        TypedResults.Created($"/depot/crates/{crate.Id}", crate)

    static member Find(id: int64) : Results<Ok<Crate>, NotFound<Refusal>> =
        match crates.TryGetValue id with
        | true, crate -> Results<_, _>.op_Implicit (TypedResults.Ok crate)
        | _ -> Results<_, _>.op_Implicit (TypedResults.NotFound { Reason = $"No crate {id}." })

    static member Remove(id: int64) : NoContent =
        crates.TryRemove id |> ignore
        TypedResults.NoContent()

    static member Read(file: IFormFile, [<FromHeader(Name = "X-Clerk")>] clerk: string) : string[] =
        use reader = new StreamReader(file.OpenReadStream())
        [| clerk; file.FileName; reader.ReadToEnd() |]

let add (services: IServiceCollection) =
    for name, version in [ "3.0", OpenApiSpecVersion.OpenApi3_0; "3.1", OpenApiSpecVersion.OpenApi3_1 ] do
        services.AddOpenApi(
            name,
            fun (options: OpenApiOptions) ->
                options.OpenApiVersion <- version
                options.ShouldInclude <- fun endpoint -> endpoint.RelativePath.StartsWith "depot"
        )
        |> ignore

let map (app: WebApplication) =
    let depot = app.MapGroup("/depot").WithTags("Depot").DisableAntiforgery()

    let on verb (path: string) (name: string) =
        let method = typeof<Handlers>.GetMethod name
        let types = [| for each in method.GetParameters() -> each.ParameterType |]
        let kind = Linq.Expressions.Expression.GetFuncType(Array.append types [| method.ReturnType |])
        depot.MapMethods(path, [ verb ], method.CreateDelegate kind).WithName name |> ignore

    on "GET" "/crates" "List"
    on "POST" "/crates" "Add"
    on "GET" "/crates/{id}" "Find"
    on "DELETE" "/crates/{id}" "Remove"
    on "POST" "/papers" "Read"
    app.MapOpenApi() |> ignore
