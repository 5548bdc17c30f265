/// Prints the APIs of this assembly as .NET sees them, for comparison with the generator's view.
module Interop.Reflect

open System
open System.Reflection
open System.Text.Json
open FSharp.Reflection

let private anyAccess = BindingFlags.Public ||| BindingFlags.NonPublic

let private scalars =
    dict [ typeof<unit>, "unit"; typeof<bool>, "boolean"; typeof<string>, "string"; typeof<Uri>, "string"
           typeof<char>, "char"; typeof<Guid>, "guid"; typeof<float>, "float"; typeof<float32>, "float32"
           typeof<sbyte>, "-128..127"; typeof<byte>, "0..255"; typeof<int16>, "-32768..32767"
           typeof<uint16>, "0..65535"; typeof<int>, "-2147483648..2147483647"; typeof<uint32>, "0..4294967295"
           typeof<int64>, "int64"; typeof<uint64>, "uint64"; typeof<bigint>, "bigint"; typeof<decimal>, "decimal"
           typeof<DateTime>, "dateTime"; typeof<DateTimeOffset>, "dateTimeOffset"; typeof<DateOnly>, "dateOnly"
           typeof<TimeOnly>, "timeOnly"; typeof<TimeSpan>, "timeSpan"; typeof<byte[]>, "bytes"
           typeof<exn>, "exn"; typeof<obj>, "unknown" ]

let private containers =
    dict [ "FSharpList`1", "list"; "IEnumerable`1", "list"; "List`1", "list"
           "FSharpSet`1", "set"; "HashSet`1", "set"; "FSharpMap`2", "map"; "Dictionary`2", "map"
           "FSharpOption`1", "option"; "FSharpValueOption`1", "voption"; "Nullable`1", "nullable" ]

let private hasAttribute name (t: Type) =
    t.GetCustomAttributes false |> Seq.exists (fun attribute -> attribute.GetType().Name = name)

/// A type as text, unfolded to a fixed depth so that recursive ones end.
let rec private describe depth (t: Type) =
    let inner = describe (depth - 1)
    let group label (parts: string seq) = $"""{label}({String.Join(", ", parts)})"""

    if depth = 0 then "..."
    elif scalars.ContainsKey t then scalars[t]
    elif t.IsArray then group "list" [ inner (t.GetElementType()) ]
    elif containers.ContainsKey t.Name then group containers[t.Name] (Seq.map inner t.GenericTypeArguments)
    elif t.IsEnum && hasAttribute "FlagsAttribute" t then describe depth (Enum.GetUnderlyingType t)
    elif t.IsEnum then
        Enum.GetNames t |> Seq.map (fun name -> $"{name}={Convert.ToInt64(Enum.Parse(t, name))}") |> Seq.sort |> group "enum"
    elif FSharpType.IsTuple t then group "tuple" (Seq.map inner (FSharpType.GetTupleElements t))
    elif FSharpType.IsRecord(t, anyAccess) then
        FSharpType.GetRecordFields(t, anyAccess) |> Seq.map (fun field -> $"{field.Name}: {inner field.PropertyType}") |> group "record"
    elif FSharpType.IsUnion(t, anyAccess) then
        FSharpType.GetUnionCases(t, anyAccess)
        |> Seq.map (fun case -> group case.Name (case.GetFields() |> Seq.map (fun field -> inner field.PropertyType)))
        |> group (if hasAttribute "StringEnumAttribute" t then "stringEnum" else "union")
    else $"unsendable {t.Name}"

/// The arguments and the result of a field, if it is a function that can be remoted.
let rec private signature (t: Type) =
    if FSharpType.IsFunction t then
        let argument, rest = FSharpType.GetFunctionElements t
        signature rest |> Option.map (fun (arguments, result) -> argument :: arguments, result)
    elif t.Name = "FSharpAsync`1" || t.Name = "Task`1" then Some([], t.GenericTypeArguments[0])
    else None

let run (depth: int) =
    for api in Assembly.GetExecutingAssembly().GetTypes() do
        if FSharpType.IsRecord(api, anyAccess) && not api.IsGenericTypeDefinition then
            for field in FSharpType.GetRecordFields(api, anyAccess) do
                for arguments, result in Option.toList (signature field.PropertyType) do
                    let sent = arguments |> List.rev |> List.skipWhile ((=) typeof<unit>) |> List.rev
                    let line =
                        {| api = api.Name
                           method = field.Name
                           args = List.map (describe depth) sent
                           result = describe depth result |}
                    Console.WriteLine(JsonSerializer.Serialize line)
