/// Calls Aesop's handler with upstream's .NET client, and prints what it made of each answer.
module Interop.Client

open System
open System.Text.Json
open Fable.Remoting.DotnetClient
open Interop.Contract

let private report (label: string) (expected: string) (call: Async<string>) =
    let actual =
        try
            Async.RunSynchronously call
        with error ->
            error.GetBaseException().Message

    Console.WriteLine(JsonSerializer.Serialize {| label = label; expected = expected; actual = actual |})

let private shownAs (show: 'T -> string) (call: Async<'T>) =
    async {
        let! value = call
        return show value
    }

let run (baseUrl: string) =
    for mode, configure in [ "json", id; "binary", Remoting.withBinarySerialization ] do
        let options name =
            Remoting.createApi baseUrl
            |> Remoting.withRouteBuilder (fun _ method -> $"/{mode}/{name}/{method}")
            |> configure

        Samples.visitAll
            { new Samples.Visitor with
                member _.Visit(name, samples: 'T list, show) =
                    let probe = Remoting.buildProxy<Probe<'T>> (options name)

                    for index, sample in List.indexed samples do
                        report $"{mode}/{name}/sample {index}" (show sample) (probe.sample index |> shownAs show)
                        report $"{mode}/{name}/describe {index}" $"sample {index}" (probe.describe sample) }

        let calls = Remoting.buildProxy<ICalls> (options "calls")
        let multipart = options "calls" |> Remoting.withMultipartOptimization |> Remoting.buildProxy<ICalls>
        let check name expected call = report $"{mode}/calls/{name}" expected (shownAs (sprintf "%A") call)

        check "constant" "42" calls.constant
        check "nothing" "()" (calls.nothing ())
        check "curried" "\"1 a true\"" (calls.curried 1 "a" true)
        check "tupled" "\"1 a\"" (calls.tupled (1, "a"))
        check "endsInUnit" "7" (calls.endsInUnit 7 ())
        check "task" "8" (calls.task 7 |> Async.AwaitTask)
        check "upload" "\"f 13,10,255 3\"" (calls.upload "f" [| 13uy; 10uy; 255uy |] 3L)
        check "multipart" "\"f 13,10,255 3\"" (multipart.upload "f" [| 13uy; 10uy; 255uy |] 3L)
        check "download" "[|255uy; 254uy|]" (calls.download 2)
