/// Types whose attributes change their JSON. The tests generate their schemas from this file.
module Interop.Attributed

open Newtonsoft.Json

type Guest =
    { [<JsonProperty "nick_name">]
      NickName: string option
      [<System.Text.Json.Serialization.JsonPropertyName "years">]
      Age: int
      [<JsonIgnore>]
      Secret: string }

[<CLIMutable>]
type Card = { [<JsonProperty(PropertyName = "no")>] Number: int; [<JsonIgnore>] Holder: string }

[<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
type Place =
    | Nowhere
    | Row of int

type Meal =
    | [<CompiledName "Veggie">] Vegetarian
    | [<CompiledName "Named">] Other of string

type Stay = { Guest: Guest; Card: Card; Places: Place list; Meals: Meal list }

[<CompiledName "Stays">]
type IStayApi = { get: unit -> Async<Stay>; describe: Stay -> Async<string> }

let private stay =
    { Guest = { NickName = Some "Z"; Age = 3; Secret = "s" }
      Card = { Number = 7; Holder = "h" }
      Places = [ Nowhere; Row 1 ]
      Meals = [ Vegetarian; Other "o" ] }

let api =
    { get = fun () -> async { return stay }
      describe =
        fun sent ->
            async {
                let expected = { stay with Guest = { stay.Guest with Secret = sent.Guest.Secret } }
                return if sent = expected then "the same" else sprintf "%A" sent
            } }
