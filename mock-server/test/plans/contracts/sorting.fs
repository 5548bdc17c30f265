// Orders that an argument chooses, or that a name such as "top" or "latest" implies.
module Regatta

open System

type Race = { Id: int; Name: string; StartsAt: DateTime; Rating: float; Entries: int }
type Buoy = { Number: int; Colour: string }
type Direction = Ascending | Descending
type RaceOrder = ByName | Newest | RatingDesc
type Column = Name | StartsAt | Rating

type IRegattaApi =
    { getRaces: {| SortBy: string; Descending: bool |} -> Async<Race list>
      listRaces: {| SortColumn: Column; Direction: Direction |} -> Async<Race list>
      loadRaces: {| OrderBy: string; Asc: bool |} -> Async<Race list>
      browseRaces: RaceOrder -> Async<Race list>
      getTopRaces: int -> Async<Race list>
      getTop3Races: unit -> Async<Race list>
      getRacesWithMostEntries: unit -> Async<Race list>
      getRecentRaces: int -> Async<Race list>
      getUpcomingRaces: unit -> Async<Race list>
      getRandomRaces: int -> Async<Race list>
      getLatestRace: unit -> Async<Race option>
      getNextRace: unit -> Async<Race option>
      getBuoys: unit -> Async<Buoy list>
      getBuoyById: int -> Async<Buoy option> }

let routeBuilder = sprintf "/api/%s/%s"
