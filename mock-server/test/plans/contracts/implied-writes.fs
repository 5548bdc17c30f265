// A workshop whose writes are known by their nouns and types, more than by their verbs.
module Workshop

type Sketch = { Id: int; Caption: string }
type Bench = { Id: int; Name: string; Sketches: Sketch list }
type Permit = { Id: int; Holder: string }
type Remark = { Id: int; BenchId: int; Text: string }
type Apprentice = { Id: int; Name: string; Town: string }

type IBenchApi =
    { getBenches: unit -> Async<Bench list>
      attachSketch: int * Sketch -> Async<unit>
      getPermits: unit -> Async<Permit list>
      revokePermit: int -> Async<unit>
      getRemarks: unit -> Async<Remark list>
      remark: {| BenchId: int; Text: string |} -> Async<unit> }

type IApprenticeApi =
    { getApprentices: unit -> Async<Apprentice list>
      registerForFair: {| Name: string; Town: string |} -> Async<unit> }

type ITrayApi =
    { getTray: unit -> Async<{| Label: string; Nails: string list |}>
      resetTray: unit -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
