// Fields that no record shows: a narrow view's, a link of two kinds, and a short list's flag.
module Trails

open System

type Trail = { Id: int; Name: string; Length: float; Ascent: int; Surface: string }
type TrailSummary = { Id: int; Name: string; IsArchived: bool }
type Ranger = { Id: Guid; Name: string }
type Warning = { Id: int64; Text: string; PostedAt: DateTime }

type ITrailApi =
    { getTrails: unit -> Async<TrailSummary list>
      searchTrails: string -> Async<Trail list>
      getTrail: int -> Async<Trail option>
      archiveTrail: int -> Async<unit>
      getRangers: unit -> Async<Ranger list>
      getRangersForTrail: int -> Async<Ranger list>
      getTrailsForRanger: Guid -> Async<Trail list>
      assignRangerToTrail: Guid * int -> Async<unit>
      removeRangerFromTrail: Guid * int -> Async<unit>
      getWarnings: int -> Async<Warning list>
      addWarningToTrail: int * string -> Async<Warning>
      getFavorites: unit -> Async<Trail list>
      favorite: int -> Async<unit>
      unfavorite: int -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
