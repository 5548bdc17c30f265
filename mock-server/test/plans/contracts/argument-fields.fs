// Arguments that reach their fields by a related name, by their type or by their place.
module Workshop

type Phone = Phone of string
type Finish = Matt | Gloss
type Joiner = { Id: int; Name: string; Mobile: Phone }
type Timber = { Id: int; Name: string }
type Site = { Street: string; Town: string }

type Cabinet =
    { Id: int
      Title: string
      Timber: Timber
      Coating: Finish
      Site: Site
      ShelfCount: int
      DoorWidth: float
      Batch: string
      Price: decimal
      NewPrice: decimal }

type Offcut = { Id: int; Length: int; TimberId: int; Label: string }
type Jig = { Id: int; Notes: string; Title: string }
type Stint = { Id: int; Notes: string; TimberId: int; CabinetId: int }
type Snag = { Id: int; Text: string; TimberId: int; CabinetId: int }
type Repair = { Id: int; Title: string; LeadJoinerId: int }

type JigPage = { Items: Jig list; Page: int; TotalPages: int }

type IWorkshopApi =
    { getJoiners: unit -> Async<Joiner list>
      getTimbers: unit -> Async<Timber list>
      getCabinets: unit -> Async<Cabinet list>
      getOffcuts: unit -> Async<Offcut list>
      getJigs: unit -> Async<Jig list>
      browseJigs: int -> Async<JigPage>
      getStints: unit -> Async<Stint list>
      getSnags: unit -> Async<Snag list>
      getRepairs: unit -> Async<Repair list>
      updateCabinet: {| Id: int; NewShelfCount: int64 |} -> Async<unit>
      changeCabinet: {| Id: int; BatchId: string |} -> Async<unit>
      amendCabinet: {| Id: int; Changes: {| NewPrice: decimal; Note: string |} |} -> Async<unit>
      editCabinet: {| Id: int; Town: string |} -> Async<unit>
      modifyCabinet: {| Id: int; Width: float |} -> Async<unit>
      listCabinets: Finish -> Async<Cabinet list>
      addJoiner: {| Name: string; Contact: Phone |} -> Async<Joiner>
      addRepair: {| Title: string; JoinerId: int |} -> Async<Repair>
      addOffcut: int -> string -> Async<Offcut>
      addJig: string -> Async<Jig>
      addStintToCabinet: int -> string -> Async<Stint>
      addSnagToCabinet: int -> {| Text: string |} -> Async<Snag> }

let routeBuilder = sprintf "/api/%s/%s"
