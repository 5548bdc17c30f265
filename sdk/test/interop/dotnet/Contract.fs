module Interop.Contract

open System
open System.Threading.Tasks

type Mood =
    | Calm
    | Cross

type Code = Code of string

type Figure =
    | Point
    | Disc of float
    | Span of int * int
    | Frame of width: int * height: int
    | Trail of int list
    | Pinned of (int * int)

type Seat = { Row: int; Name: string; Guest: string option }

[<CLIMutable>]
type Memo = { Title: string; Pages: int option }

type Gear =
    | Reverse = -1
    | Top = 200

[<Fable.Core.StringEnum>]
type Side =
    | LeftEdge
    | [<CompiledName("right-edge")>] RightEdge

type Tree<'T> =
    | Leaf
    | Fork of Tree<'T> * 'T * Tree<'T>

type Batch<'T> = { Items: 'T list; Next: Batch<'T> option }

[<Measure>]
type cm

type Trouble = { Reason: string; Limit: int64 }

/// Mounted once for each type, so that every type is tried in every direction.
type Probe<'T> =
    { sample: int -> Async<'T>
      describeSample: int -> Async<string>
      describe: 'T -> Async<string>
      echo: 'T -> Async<'T> }

/// The ways of calling, as opposed to the types.
type ICalls =
    { constant: Async<int>
      nothing: unit -> Async<unit>
      curried: int -> string -> bool -> Async<string>
      tupled: int * string -> Async<string>
      endsInUnit: int -> unit -> Async<int>
      task: int -> Task<int>
      upload: string -> byte[] -> int64 -> Async<string>
      download: int -> Async<byte[]>
      crash: unit -> Async<int>
      refuse: unit -> Async<int> }
