/// A real Fable.Remoting server, with everything mounted under /json and under /binary.
module Interop.Server

open System
open System.Threading.Tasks
open Fable.Remoting.AspNetCore
open Fable.Remoting.Server
open Microsoft.AspNetCore.Builder
open Microsoft.Extensions.Logging
open Interop.Contract

exception private Refused of Trouble

let private calls: ICalls =
    { constant = async { return 42 }
      nothing = fun () -> async { return () }
      curried = fun a b c -> async { return sprintf "%A" (a, b, c) }
      tupled = fun pair -> async { return sprintf "%A" pair }
      endsInUnit = fun a () -> async { return a }
      task = fun a -> Task.FromResult(a + 1)
      upload = fun name bytes size -> async { return sprintf "%A" (name, bytes, size) }
      download = fun count -> async { return Array.init count (fun index -> byte (255 - index)) }
      crash = fun () -> async { return failwith "A secret." }
      refuse = fun () -> async { return raise (Refused { Reason = "Too many."; Limit = 9007199254740993L }) } }

let private onError (error: exn) _ =
    match error with
    | Refused trouble -> Propagate trouble
    | _ -> Ignore

let private mount (app: WebApplication) (name: string) (api: 'Api) =
    for mode, configure in [ "json", id; "binary", Remoting.withBinarySerialization ] do
        Remoting.createApi ()
        |> Remoting.withRouteBuilder (fun _ method -> $"/{mode}/{name}/{method}")
        |> Remoting.withErrorHandler onError
        |> configure
        |> Remoting.fromValue api
        |> app.UseRemoting

let run () =
    let builder = WebApplication.CreateBuilder()
    builder.Logging.ClearProviders() |> ignore
    Frameworks.add builder.Services
    Described.add builder.Services
    let app = builder.Build()
    app.Urls.Add "http://127.0.0.1:0"

    mount app "calls" calls
    Routes.map app
    Styles.map app
    Frameworks.map app
    Described.map app
    DirectoryServer.map app

    mount app "stays" Attributed.api
    app.UseRemoting(Remoting.createApi () |> Remoting.fromValue Attributed.api)

    // With no settings at all: upstream's own route, and no error handler.
    app.UseRemoting(Remoting.createApi () |> Remoting.fromValue calls)

    mount app "nullString" ({ sample = (fun _ -> async { return { Title = null; Pages = None } })
                              describeSample = (fun _ -> async { return "" })
                              describe = (fun _ -> async { return "" })
                              echo = async.Return }: Probe<Memo>)

    Samples.visitAll
        { new Samples.Visitor with
            member _.Visit(name, samples, show) =
                mount app name
                    { sample = fun index -> async { return samples[index] }
                      describeSample = fun index -> async { return show samples[index] }
                      describe = fun value -> async { return show value }
                      echo = async.Return } }

    app.StartAsync().Wait()
    Console.WriteLine(Seq.head app.Urls)
    // The tests close this stream when they end, however they end.
    Console.In.ReadToEnd() |> ignore
