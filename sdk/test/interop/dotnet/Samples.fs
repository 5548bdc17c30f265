/// Values of every type. `samples.ts` lists the same values in the same order.
module Interop.Samples

open System
open System.Collections.Generic
open Interop.Contract

/// Does something with the samples of one type. `show` must tell all its values apart.
type Visitor =
    abstract Visit: name: string * samples: 'T list * show: ('T -> string) -> unit

let private ticks = DateTime(2027, 7, 14, 23, 45, 6).Ticks
let private guid = Guid "f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b"

// The server turns every zoned time into its own local time, so the instant is what must match.
let private showDateTime (date: DateTime) =
    if date.Kind = DateTimeKind.Unspecified then
        $"no zone {date:O}"
    else
        $"instant {date.ToUniversalTime():O}"

let visitAll (visitor: Visitor) =
    let shown name show samples = visitor.Visit(name, samples, show)
    let plain name samples = visitor.Visit(name, samples, sprintf "%A")

    plain "bool" [ true; false ]
    plain "string" [ ""; "naïve 🦊 \"q\" \\ \n\u0001\u2028</p>"; String('w', 300); "2027-07-14T23:45:06Z" ]
    plain "char" [ 'é'; '7' ]
    plain "sbyte" [ -128y; -1y; 127y ]
    plain "byte" [ 0uy; 255uy ]
    plain "int16" [ Int16.MinValue; Int16.MaxValue ]
    plain "uint16" [ UInt16.MaxValue ]
    plain "int" [ Int32.MinValue; -32; -31; 0; 127; 128; 65536; Int32.MaxValue ]
    plain "uint32" [ UInt32.MaxValue ]
    plain "int64" [ Int64.MinValue; -5L; 0L; 9007199254740993L; Int64.MaxValue ]
    plain "uint64" [ 0UL; UInt64.MaxValue ]
    plain "bigint" [ 0I; 128I; -128I; -129I; pown 10I 40 + 1I ]
    shown "float" (fun (x: float) -> x.ToString "R") [ 2.0; 0.1 + 0.2; -0.0; 1e300; 5e-324; nan; infinity; -infinity ]
    shown "float32" (fun (x: float32) -> x.ToString "R") [ 0.1f; 3e38f; -infinityf ]
    plain "decimal" [ 19.90m; -0.0000001m; 1234567890123456789.012345678m; Decimal.MaxValue ]
    plain "measure" [ 2.5<cm> ]
    plain "guid" [ guid ]

    shown "dateTime" showDateTime
        [ DateTime(ticks + 1234567L, DateTimeKind.Utc)
          DateTime(ticks + 1L, DateTimeKind.Unspecified)
          DateTime.MinValue
          DateTime.MaxValue ]

    shown "dateTimeOffset" (fun (x: DateTimeOffset) -> x.ToString "O")
        [ DateTimeOffset(ticks + 1234567L, TimeSpan.FromMinutes 345.0)
          DateTimeOffset(ticks, TimeSpan.FromHours -9.5)
          DateTimeOffset(ticks, TimeSpan.Zero) ]

    shown "dateOnly" (fun (x: DateOnly) -> x.ToString "O") [ DateOnly(2028, 2, 29); DateOnly.MinValue; DateOnly.MaxValue ]
    shown "timeOnly" (fun (x: TimeOnly) -> x.ToString "O") [ TimeOnly(8, 30); TimeOnly.MinValue; TimeOnly.MaxValue ]
    plain "timeSpan" [ TimeSpan.FromDays 400.0; TimeSpan.FromTicks -15000L; TimeSpan.FromTicks 12345L; TimeSpan.Zero ]
    plain "bytes" [ [| 0uy; 254uy; 255uy |]; [||] ]
    plain "optionalBytes" [ Some [| 1uy; 2uy |]; None ]

    plain "option" [ Some 4; None ]
    plain "optionalString" [ Some ""; None ]
    plain "nestedOption" [ Some(Some 4); None ]
    plain "voption" [ ValueSome 4L; ValueNone ]
    plain "nullable" [ Nullable 4; Nullable() ]
    plain "list" [ []; [ 1..20 ] ]
    plain "array" [ [| Some "a"; None |] ]
    shown "seq" (List.ofSeq >> sprintf "%A") [ Seq.ofList [ 3; 1 ] ]
    plain "set" [ set [ "b"; "a" ] ]
    plain "tuple" [ ("t", 5L, Some 1.5m) ]
    plain "structTuple" [ struct (1, "s") ]
    plain "record" [ { Row = 1; Name = "A"; Guest = Some "B" }; { Row = 2; Name = ""; Guest = None } ]
    plain "mutableRecord" [ { Title = "T"; Pages = None }; { Title = "U"; Pages = Some 2 } ]
    plain "anonymousRecord" [ {| b = 1; Z = "z"; a = true |} ]
    plain "plainUnion" [ Calm; Cross ]
    plain "singleCase" [ Code "c1" ]
    plain "union" [ Point; Disc 2.0; Span(1, 2); Frame(3, 4); Trail [ 5; 6 ]; Pinned(7, 8) ]
    plain "result" [ Ok 1.5m; Error Cross ]
    plain "unitResult" [ Ok(); Error "no" ]
    plain "enum" [ Gear.Reverse; Gear.Top ]
    plain "stringEnum" [ LeftEdge; RightEdge ]
    plain "recursiveUnion" [ Fork(Fork(Leaf, 1L, Leaf), 2L, Leaf) ]
    plain "recursiveRecord" [ { Items = [ Code "a" ]; Next = Some { Items = []; Next = None } } ]

    plain "stringMap" [ Map [ "__proto__", 1; "\"quoted\"", 2; "constructor", 3 ]; Map.empty ]
    plain "intMap" [ Map [ -1, "m"; 2, "t" ] ]
    plain "int64Map" [ Map [ 9007199254740993L, 1 ] ]
    plain "decimalMap" [ Map [ 1.25m, 1 ] ]
    plain "boolMap" [ Map [ false, 0; true, 1 ] ]
    plain "charMap" [ Map [ '5', 1 ] ]
    plain "guidMap" [ Map [ guid, 1 ] ]
    plain "dateOnlyMap" [ Map [ DateOnly(2028, 2, 29), 1 ] ]
    plain "optionMap" [ Map [ None, 0; Some 1, 1 ] ]
    plain "optionalStringMap" [ Map [ None, 0; Some "a", 1 ] ]
    plain "tupleMap" [ Map [ (1, "a"), 1 ] ]
    plain "plainUnionMap" [ Map [ Calm, 1; Cross, 2 ] ]
    plain "unionMap" [ Map [ Point, 1; Span(1, 2), 2 ] ]
    plain "singleCaseMap" [ Map [ Code "k", 1 ] ]
    plain "enumMap" [ Map [ Gear.Top, 1 ] ]
    plain "stringDictionary" [ Dictionary(dict [ "z", 1; "a", 2 ]) ]
    plain "guidDictionary" [ Dictionary(dict [ guid, 1 ]) ]

    shown "exn" (fun (error: exn) -> error.Message) [ exn "It broke." ]
    shown "obj" (fun (value: obj) -> Newtonsoft.Json.JsonConvert.SerializeObject value) [ box "text"; box [| true; false |] ]
