/// Ordinary routes on ASP.NET Core, Giraffe and Falco. Each answers with what it was given.
module Interop.Frameworks

open System
open System.IO
open System.Net.ServerSentEvents
open System.Threading.Channels
open Microsoft.AspNetCore.Builder
open Microsoft.AspNetCore.Http
open Microsoft.Extensions.DependencyInjection

let private said (value: 'T) = sprintf "%0A" value

let private finite (items: 'T list) =
    let channel = Channel.CreateUnbounded<'T>()
    for item in items do channel.Writer.TryWrite item |> ignore
    channel.Writer.Complete()
    channel.Reader.ReadAllAsync()

let private mapMinimal (app: WebApplication) =
    let on (verb: string) (path: string) (answer: HttpContext -> IResult) =
        app.MapMethods("/minimal" + path, [ verb ], RequestDelegate(fun context -> (answer context).ExecuteAsync context))
        |> ignore

    let routeValues (context: HttpContext) =
        Results.Text(said [ for KeyValue(name, value) in context.Request.RouteValues -> name, string value ])

    for path in [ "/items/{id:int}"; "/files/{*path}"; "/reports/{name}.{ext}"; "/pages/{page?}" ] do
        on "GET" path routeValues

    on "PUT" "/raw" (fun context ->
        let bytes = new MemoryStream()
        context.Request.Body.CopyToAsync(bytes).Wait()
        Results.Text(said (context.Request.ContentType, bytes.ToArray())))

    on "HEAD" "/count" (fun context ->
        context.Response.Headers["X-Total-Count"] <- "9007199254740993"
        context.Response.GetTypedHeaders().LastModified <- DateTimeOffset(2026, 3, 1, 8, 30, 0, TimeSpan.Zero)
        Results.Ok())

    on "OPTIONS" "/count" (fun context ->
        context.Response.Headers.Allow <- "HEAD, OPTIONS"
        Results.NoContent())

    on "PUT" "/upsert/{id}" (fun context ->
        if string context.Request.RouteValues["id"] = "1" then
            Results.NoContent()
        else
            Results.Created("/chores/2", { Id = 2; Title = "New" }))

    on "GET" "/refuse" (fun _ -> Results.BadRequest "A title is needed.")
    let runs = ref 0

    on "POST" "/events" (fun _ ->
        runs.Value <- runs.Value + 1
        TypedResults.ServerSentEvents(finite [ { Id = runs.Value; Title = "Run" } ], "chore"))

    on "GET" "/words" (fun _ -> TypedResults.ServerSentEvents(finite [ "Good"; "day\nto you" ]))

    on "GET" "/named" (fun _ ->
        let named (name: string) (data: obj) = SseItem<obj>(data, name)
        TypedResults.ServerSentEvents(finite [ named "added" { Id = 1; Title = "A" }; named "heartbeat" ""; named "removed" 1 ]))

    app.MapGet("/Account/Login", Func<_>(fun () -> Results.Content("<h1>Sign in</h1>", "text/html"))) |> ignore

module private OnGiraffe =
    open Giraffe

    let handler: HttpHandler =
        subRoute "/giraffe" (
            choose
                [ route "/json" >=> bindJson<Chore> (said >> text)
                  route "/form" >=> bindForm<Chore> None (said >> text)
                  route "/query" >=> bindQuery<Chore> None (said >> text)
                  routef "/items/%i/%s" (said >> text)
                  route "/missing" >=> RequestErrors.NOT_FOUND "No such chore."
                  route "/refuse" >=> setStatusCode 400 >=> text "A title is needed."
                  route "/secure" >=> requiresAuthentication (challenge "Cookies") >=> setStatusCode 204 ]
        )

    let add (services: IServiceCollection) = services.AddGiraffe() |> ignore
    let map (app: WebApplication) = app.UseGiraffe handler

module private OnFalco =
    open Falco
    open Falco.Routing

    let private chore (data: RequestData) = { Id = data.GetInt32 "Id"; Title = data.GetString "Title" }
    let private say value = Response.ofPlainText (said value)

    let map (app: WebApplication) =
        app.UseFalco
            [ post "/falco/json" (Request.mapJson<Chore> say)
              post "/falco/form" (Request.mapForm chore say)
              get "/falco/query" (Request.mapQuery chore say)
              get "/falco/items/{id:int}/{name}" (Request.mapRoute (fun data -> data.GetInt32 "id", data.GetString "name") say)
              get "/falco/refuse" (Response.withStatusCode 400 >> Response.ofPlainText "A title is needed.") ]
        |> ignore

let add (services: IServiceCollection) =
    services.AddControllers() |> ignore
    services.AddAuthentication("Cookies").AddCookie() |> ignore
    OnGiraffe.add services

let map (app: WebApplication) =
    app.UseRouting() |> ignore
    app.MapControllers() |> ignore
    mapMinimal app
    OnGiraffe.map app
    OnFalco.map app
