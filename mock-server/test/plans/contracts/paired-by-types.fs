// A foundry whose starts and polls share types and no words, and whose writes all name a site.
module Foundry

type SiteName = SiteName of string
type PourId = PourId of int
type User = { Id: System.Guid; Username: string }
type Mould = { Id: int; Name: string }
type Tide = { Id: int; Height: float }
type Cooling = Queued | Cooling | Done
type Heating = Waiting | Heating of percent: int | Finished
type Scan = { Id: int; Stage: Cooling; Label: string }

type IFoundryApi =
    { login: string * string -> Async<System.Guid>
      getUsers: unit -> Async<User list>
      getMoulds: unit -> Async<Mould list>
      addMould: SiteName * string -> Async<Mould>
      renameMould: SiteName * int * string -> Async<Mould>
      deleteMould: SiteName * int -> Async<unit>
      getTide: string -> Async<Tide>
      startCasting: unit -> Async<PourId>
      getCooling: PourId -> Async<Cooling>
      startFurnace: unit -> Async<Heating>
      getTemperature: unit -> Async<Heating>
      queueScan: string -> Async<int>
      getOutcome: int -> Async<Scan> }

let routeBuilder = sprintf "/api/%s/%s"
