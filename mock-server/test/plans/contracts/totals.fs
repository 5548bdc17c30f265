// Figures that follow from a record's own lines, or mirror the records that link to it.
module Guesthouse

type Guest = { Id: int; Name: string; StayCount: int; TotalNights: int }
type Stay = { Id: int; GuestId: int; RoomId: int; Nights: int; NightlyRate: decimal; Total: decimal }
type Room = { Id: int; Name: string; Stays: Stay list }
type Extra = { Id: int; Name: string; Price: decimal }

type BillLine =
    { Id: int
      ExtraId: int
      ExtraName: string
      Quantity: int
      UnitPrice: decimal
      LineTotal: decimal }

type Bill =
    { Id: int
      Reference: string
      Lines: BillLine list
      LineCount: int
      TotalQuantity: int
      Subtotal: decimal
      Tax: decimal
      DiscountAmount: decimal
      Total: decimal }

type IGuesthouseApi =
    { getGuests: unit -> Async<Guest list>
      getStays: unit -> Async<Stay list>
      createStay: {| GuestId: int; RoomId: int; Nights: int |} -> Async<Stay>
      cancelStay: int -> Async<unit>
      getRooms: unit -> Async<Room list>
      getExtras: unit -> Async<Extra list>
      getBills: unit -> Async<Bill list>
      getBillTotal: int -> Async<decimal>
      addLineToBill: {| BillId: int; ExtraId: int; Quantity: int |} -> Async<Bill>
      removeLineFromBill: {| BillId: int; LineId: int |} -> Async<Bill>
      getStayCountForGuest: int -> Async<int> }

let routeBuilder = sprintf "/api/%s/%s"
