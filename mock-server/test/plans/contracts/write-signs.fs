// Writes that small signs give away, and others that one word or argument rules out.
module Marina

open System

type SkipperId = SkipperId of int
type BoatId = BoatId of int
type RaceId = RaceId of int
type Skipper = { Id: SkipperId; Name: string; Harbour: string }
type Boat = { Id: BoatId; Name: string; Flag: string; Length: decimal; Crew: SkipperId list }
type Race = { Id: RaceId; Title: string; StartsAt: DateTime; EndsAt: DateTime }
type Entry = { BoatId: BoatId; RaceId: RaceId }
type Locker = { Id: int; Level: int; Contents: string list }
type PumpStatus = { Id: int; Name: string }
type CardPayment = { Id: int; Amount: decimal }
type Complaint = { Id: int; Subject: string; Text: string }
type NewComplaint = { Subject: string; Text: string }
type Booking = { Id: int; Guest: string; Nights: int }
type WinterMooring = { Id: int; Draught: decimal }
type Banner = { Greeting: string; IsShown: bool }
type Notice = { Slug: string; Heading: string; IsFeatured: bool }
type Guide = { Slug: string; Author: string; IsFeatured: bool }

type IMarinaApi =
    { getSkippers: unit -> Async<Skipper list>
      getBoats: unit -> Async<Boat list>
      getRaces: unit -> Async<Race list>
      getEntries: unit -> Async<Entry list>
      getLockers: unit -> Async<Locker list>
      getPumpStatuses: unit -> Async<PumpStatus list>
      getCardPayments: unit -> Async<CardPayment list>
      getComplaints: unit -> Async<Complaint list>
      getBookings: unit -> Async<Booking list>
      getWinterMoorings: unit -> Async<WinterMooring list>
      getNotices: unit -> Async<Notice list>
      getGuides: unit -> Async<Guide list>
      getBanner: unit -> Async<Banner>
      renameBoat: BoatId * string -> Async<unit>
      updateBoat: BoatId * decimal -> Async<unit>
      rescheduleRace: RaceId * DateTime -> Async<unit>
      addSkipper: BoatId * SkipperId -> Async<unit>
      addItem: int * string -> Async<Locker>
      detachEntry: BoatId * RaceId -> Async<unit>
      deletePump: int -> Async<unit>
      deletePayment: int -> Async<unit>
      lodge: NewComplaint -> Async<unit>
      markFeatured: string -> Async<unit>
      deleteComplaint: int -> Async<unit>
      deleteUrgentComplaint: int -> Async<unit>
      deleteStaleRaces: unit -> Async<unit>
      addManualPayment: decimal -> Async<unit>
      addBoatToWatchlist: Boat -> Async<unit>
      addRaceSkipper: Skipper -> Async<unit>
      addWinterMooring: {| Guest: string; Nights: int |} -> Async<Booking>
      addLocker: unit -> Async<unit>
      launchBoat: string -> Async<unit>
      sketch: {| Greeting: string |} -> Async<Banner>
      airOut: int -> Async<Locker> }

let routeBuilder = sprintf "/api/%s/%s"
