// Stored records that begin and end, and are no background work.
module Arcade

open System

type Phase = Lobby | Playing | Over
type Match = { Id: int; Name: string; Phase: Phase }
type ShiftEntry = { Id: Guid; Description: string; StartedAt: DateTime; EndedAt: DateTime option }
type RepairStage = Pending | Fixing | Complete | Interrupted
type Repair = { Id: int64; Machine: string; Stage: RepairStage; DueOn: DateOnly }

type IArcadeApi =
    { getMatches: unit -> Async<Match list>
      createMatch: unit -> Async<int>
      startMatch: int -> Async<unit>
      endMatch: int -> Async<Match>
      getShiftEntries: unit -> Async<ShiftEntry list>
      startClock: string -> Async<ShiftEntry>
      stopClock: Guid -> Async<ShiftEntry>
      getRepairs: unit -> Async<Repair list>
      cancelRepair: int64 -> Async<Repair>
      postponeRepair: int64 * DateOnly -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
