// Methods that look as if they start polled work, and do not.
module Observatory

type Phase = Waiting | Running | Finished
type Vigil = { Id: int; Target: string; Phase: Phase }
type Plate = { Id: int; Caption: string }
type StackingStatus = Queued | Stacking | Done

type IObservatoryApi =
    { getVigils: unit -> Async<Vigil list>
      getVigil: int -> Async<Vigil>
      startVigil: int -> Async<Vigil> }

type IDarkroomApi =
    { getPlates: unit -> Async<Plate list>
      createPlate: {| Caption: string |} -> Async<int>
      startStacking: string -> Async<int>
      startCooling: unit -> Async<unit>
      getJobStatus: int -> Async<StackingStatus> }

let routeBuilder = sprintf "/api/%s/%s"
