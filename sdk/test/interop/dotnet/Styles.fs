/// Serves the samples of every type through every serializer, and says what it is sent.
module Interop.Styles

open System
open System.Collections.Generic
open System.IO
open System.Threading.Tasks
open Microsoft.AspNetCore.Builder
open Microsoft.AspNetCore.Http
open Interop.Contract
open Interop.Serializers

type Spelled =
    { ID: int
      URLPath: string
      OwnerID: int
      Line2Text: string
      lower: bool
      [<System.Text.Json.Serialization.JsonPropertyName "e-mail"; Newtonsoft.Json.JsonProperty "e-mail">]
      Email: string }

type Booking =
    | Open
    | Held of Seat
    | Priced of Amount: decimal * Until: DateTimeOffset * Note: string option
    | Noted of string

type Grade =
    | Low = 1
    | VeryHigh = 5

let private visitOwn (visitor: Samples.Visitor) =
    let plain name samples = visitor.Visit(name, samples, sprintf "%A")
    let until = DateTimeOffset(2027, 7, 14, 23, 45, 6, TimeSpan.Zero)
    plain "spelled" [ { ID = 1; URLPath = "u"; OwnerID = 2; Line2Text = "l"; lower = true; Email = "e" } ]

    plain "booking"
        [ Open
          Held { Row = 1; Name = "A"; Guest = None }
          Priced(1234567890123456789.012345678m, until, None)
          Priced(12.50m, until, Some "n")
          Noted "text" ]

    plain "nullUnion" [ Attributed.Nowhere; Attributed.Row 1 ]
    plain "grade" [ Grade.VeryHigh ]
    plain "gradeMap" [ Map [ Grade.VeryHigh, 1 ] ]
    plain "options" [ {| A = Some 1; B = ValueSome 2; C = Nullable 3 |}; {| A = None; B = ValueNone; C = Nullable() |} ]

/// A value as a serializer reads it back from its own JSON.
let private roundTrip (services: IServiceProvider) (serializer: Serializer) (value: 'T) : 'T =
    let json = new MemoryStream()
    let context = DefaultHttpContext(RequestServices = services)
    context.Response.Body <- json
    serializer.Write(context, value).Wait()
    context.Response.CompleteAsync().Wait()
    context.Request.ContentType <- "application/json"
    context.Request.Body <- new MemoryStream(json.ToArray())
    serializer.Read<'T>(context).Result

let map (app: WebApplication) =
    for style, serializer in Serializers.all do
        let carried = Dictionary<string, Lazy<int list>>()

        let visitor =
            { new Samples.Visitor with
                member _.Visit<'T>(name, samples: 'T list, show) =
                    // A sample that the serializer itself loses proves nothing about Aesop.
                    let survives index =
                        try
                            let back = roundTrip app.Services serializer [| samples[index] |]
                            show back[0] = show samples[index]
                        with _ ->
                            false

                    let indices = lazy (List.filter survives [ 0 .. samples.Length - 1 ])
                    let path = $"/styles/{style}/{name}"
                    let values () = [| for index in indices.Value -> samples[index] |]
                    carried[name] <- indices

                    let describe (value: 'T) =
                        match List.tryFindIndex (fun sample -> show sample = show value) samples with
                        | Some index -> string index
                        | None -> show value

                    let receive (context: HttpContext) : Task =
                        task {
                            try
                                let! received = serializer.Read<'T[]> context
                                do! context.Response.WriteAsync(String.Join(",", Array.map describe received))
                            with error ->
                                do! context.Response.WriteAsync error.Message
                        }

                    app.MapGet(path, RequestDelegate(fun context -> serializer.Write(context, values ()))) |> ignore
                    app.MapPost(path, RequestDelegate receive) |> ignore }

        Samples.visitAll visitor
        visitOwn visitor
        let listing () = dict [ for KeyValue(name, indices) in carried -> name, indices.Value ]
        app.MapGet($"/styles/{style}", Func<_> listing) |> ignore
