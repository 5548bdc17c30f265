/// Plain ASP.NET Core routes, which System.Text.Json reads and writes.
module Interop.Routes

open System
open System.Collections.Generic
open Microsoft.AspNetCore.Builder
open Microsoft.AspNetCore.Http

type Parcel =
    { Id: Guid
      Label: string
      Serial: int64
      Price: decimal
      Weight: float
      Sent: DateTime
      Due: DateTimeOffset
      Day: DateOnly
      Slot: TimeOnly
      Transit: TimeSpan
      Weekday: DayOfWeek
      Seal: byte[]
      Note: string option
      Floor: int voption
      Tags: string list
      Sizes: Set<int>
      Stock: Map<int64, string>
      Corner: int * string }

let private parcel =
    { Id = Guid "f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b"
      Label = "Zoë <1>"
      Serial = 9007199254740993L
      Price = 1234567890123456789012345.670m
      Weight = 0.1
      Sent = DateTime(2026, 3, 1, 8, 30, 0, 120, DateTimeKind.Utc)
      Due = DateTimeOffset(2026, 3, 2, 10, 0, 0, TimeSpan.FromHours 2.0)
      Day = DateOnly(2026, 3, 1)
      Slot = TimeOnly(8, 30, 0, 500)
      Transit = -TimeSpan(1, 2, 3, 4, 5)
      Weekday = DayOfWeek.Tuesday
      Seal = [| 0uy; 255uy |]
      Note = None
      Floor = ValueSome 3
      Tags = [ "a"; "b" ]
      Sizes = set [ 1; 2 ]
      Stock = Map [ 9007199254740993L, "far" ]
      Corner = 1, "x" }

let private invalid () =
    Results.ValidationProblem(Dictionary(dict [ "lines[0].price", [| "Too low." |] ]))

let map (app: WebApplication) =
    let get (path: string) (answer: HttpRequest -> IResult) =
        app.MapGet(path, Func<HttpRequest, IResult> answer) |> ignore

    get "/rest/parcel" (fun _ -> Results.Ok parcel)
    get "/rest/invalid" (fun _ -> invalid ())
    get "/rest/missing" (fun _ -> Results.NotFound {| Code = 7; Message = "Gone." |})
    get "/rest/label" (fun _ -> Results.File([| 1uy |], "text/plain", "été 最終.txt"))

    get "/rest/users/{name}" (fun request ->
        Results.Ok [ string request.RouteValues["name"]; yield! Seq.map string request.Query["tag"] ])

    app.MapPut("/rest/parcel", Func<Parcel, bool>(fun sent -> sent = parcel && sent.Due.Offset = parcel.Due.Offset))
    |> ignore
