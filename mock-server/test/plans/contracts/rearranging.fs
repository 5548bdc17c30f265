// Records that are copied, moved between parents and put in order.
module Setlists

open System

type Song = { Id: Guid; Title: string; Minutes: int }
type Setlist = { Id: int; Name: string; Position: int; VenueId: int64; Songs: Song list }
type Venue = { Id: int64; Name: string }
type SongMove = { SongId: Guid; FromSetlistId: int; ToSetlistId: int; Index: int }

type ISetlistApi =
    { getSetlists: unit -> Async<Setlist list>
      getVenues: unit -> Async<Venue list>
      duplicateSetlist: int -> Async<Setlist>
      copySetlist: int * string -> Async<int>
      reorderSetlists: int list -> Async<unit>
      reorderSongs: int * Guid list -> Async<Setlist>
      moveSong: SongMove -> Async<unit>
      moveSongToSetlist: Guid * int -> Async<unit>
      moveSetlistToVenue: int * int64 -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
