// Writes to many records at once, a set that is replaced, and a patch.
module Postroom

open System

type Round = { Id: Guid; Name: string }
type Letter = { Id: int; RoundId: Guid; Addressee: string; Grams: int; IsDelivered: bool }
type NewLetter = { RoundId: Guid; Addressee: string; Grams: int }
type LetterPatch = { Addressee: string option; Grams: int option }
type Stop = { Id: int64; RoundId: Guid; Street: string }
type NewStop = { Street: string }

type IPostroomApi =
    { getRounds: unit -> Async<Round list>
      getLetters: unit -> Async<Letter list>
      addLetters: NewLetter list -> Async<int list>
      importLetters: NewLetter list -> Async<int>
      saveLetters: Letter list -> Async<Letter list>
      patchLetter: int -> LetterPatch -> Async<Letter>
      deliverLetters: int list -> Async<unit>
      markAllLettersDelivered: unit -> Async<int>
      deleteLetters: int list -> Async<Letter list>
      deleteLettersByRound: Guid -> Async<int>
      clearDelivered: unit -> Async<unit>
      getStops: Guid -> Async<Stop list>
      setStops: Guid * NewStop list -> Async<Stop list>
      deleteAllStops: unit -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
