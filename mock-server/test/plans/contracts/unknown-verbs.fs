// Names with the verb last, or with one that only the types explain.
module Observatory

open System

type CometId = CometId of int
type Comet = { Id: CometId; Name: string; Magnitude: float }
type Remark = { Id: Guid; CometId: CometId; Text: string }
type Vigil = { Id: int64; Region: string; Hours: int }
type VigilDraft = { Region: string; Hours: int }

type IObservatoryApi =
    { comets: unit -> Async<Comet list>
      comet: CometId -> Async<Comet option>
      cometCount: unit -> Async<int>
      cometUpdate: Comet -> Async<unit>
      adminForceDeleteComet: CometId -> Async<unit>
      discover: string * float -> Async<Comet>
      remarkList: CometId -> Async<Remark list>
      remarkOnComet: CometId * string -> Async<unit>
      latestRemark: CometId -> Async<Remark option>
      vigils: unit -> Async<Vigil list>
      schedule: VigilDraft -> Async<Vigil>
      unschedule: int64 -> Async<Vigil list> }

let routeBuilder = sprintf "/api/%s/%s"
