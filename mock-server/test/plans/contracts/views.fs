// Several types that show one record, embedded copies, and names that follow a rename.
module Apiary

open System

type KeeperRef = { Id: int; Name: string }
type Keeper = { Id: int; FirstName: string; LastName: string; Name: string; Phone: string }
type Yard = { Id: int; Title: string; Altitude: int }
type HiveSummary = { Id: int; Label: string; YardId: int }
type ActiveHive = { Id: int; Label: string; Frames: int }

type Hive =
    { Id: int
      Label: string
      Frames: int
      IsActive: bool
      YardId: int
      YardName: string
      Keeper: KeeperRef
      Helpers: KeeperRef list }

type HiveWithYard = { Hive: HiveSummary; Distance: float }
type Visit = { Id: int; HiveId: int; KeeperId: int; KeeperFullName: string; On: DateTime }

type IApiaryApi =
    { getHives: unit -> Async<HiveSummary list>
      getHive: int -> Async<Hive option>
      getActiveHives: unit -> Async<ActiveHive list>
      getNearbyHives: unit -> Async<HiveWithYard list>
      getYards: unit -> Async<Map<int, Yard>>
      getVisit: int -> Async<Visit * Keeper>
      getYardIds: unit -> Async<int list>
      getKeepers: unit -> Async<Keeper list>
      getVisitsByKeeper: int -> Async<Visit list>
      getHiveLabel: int -> Async<string>
      renameYard: int * string -> Async<Yard>
      assignKeeperToHive: int * int -> Async<unit>
      setHiveKeeper: int -> KeeperRef -> Async<Hive>
      deleteKeeper: int -> Async<Keeper list> }

let routeBuilder = sprintf "/api/%s/%s"
