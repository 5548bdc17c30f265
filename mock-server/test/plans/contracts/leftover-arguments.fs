// Arguments that a write may ignore or must not lose, and ids that are not the record's key.
module Museum

type RoomId = RoomId of int
type DonorId = DonorId of int
type Donor = { Id: DonorId; Name: string }
type Room = { Id: RoomId; Name: string; ParentId: RoomId option }
type Exhibit = { Id: int; Title: string; Materials: string list }
type LoanItem = { LoanId: string; ExhibitId: int; Count: int }

type IMuseumApi =
    { getDonors: unit -> Async<Donor list>
      getRooms: unit -> Async<Room list>
      getExhibits: unit -> Async<Exhibit list>
      getLoan: string -> Async<LoanItem list>
      saveRoom: {| Name: string; ParentId: RoomId option |} -> Async<Room>
      addExhibit: DonorId -> string -> Async<Exhibit>
      createExhibit: {| Title: string; Materials: int |} -> Async<Exhibit>
      insertExhibit: {| Title: string; Password: string |} -> Async<Exhibit>
      updateExhibit: int -> {| Id: bool; Title: string |} -> Async<unit>
      deleteExhibit: int -> bool -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
