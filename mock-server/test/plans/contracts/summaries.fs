// What the parts of a result are about, and which of several records a read is for.
module Marina

type Hull = Wood | Steel | Fibreglass
type BoatId = BoatId of int
type Boat = { Id: BoatId; SkipperName: string; Name: string; Hull: Hull; Length: float; Flag: string }
type DeckLight = { Id: int; Watts: float; Dimmable: bool; Socket: string }
type HarbourEntryLight = { Id: int; Watts: float; Bearing: int; Signal: string; Range: int }
type Pier = { Id: int; Name: string; Depth: float; Fittings: DeckLight list }
type Mooring = { Id: int; PierId: int; BoatId: BoatId; Nights: int }
type Locker = { Id: int; Label: string; Code: string }
type FuelCard = { Id: int; Holder: string }
type Card = { Id: System.Guid; Gate: int; Opens: bool; Colour: string }
type BerthPermit = { Id: int; Title: string }

type BoatFigures = { Count: int; AverageLength: float; ByHull: Map<Hull, int> }
type Occupancy = { Moorings: Mooring list; TotalNights: int }
type Survey = { Surveyor: string; Material: Hull }
type Printout = { Tray: int; Copies: int; Duplex: bool; PermitId: int }

type IMarinaApi =
    { getBoats: unit -> Async<Boat list>
      getPiers: unit -> Async<Pier list>
      getMoorings: unit -> Async<Mooring list>
      getLockers: unit -> Async<Locker list>
      getFleet: unit -> Async<BoatFigures>
      getOccupancy: unit -> Async<Occupancy>
      getBoatSurvey: BoatId -> Async<Survey>
      getFuelCards: unit -> Async<FuelCard list>
      getCards: unit -> Async<Card list>
      searchCards: {| Skip: int; Take: int |} -> Async<FuelCard list * Card list>
      getBerthPermits: unit -> Async<BerthPermit list>
      addBerthPermit: string -> Async<Printout>
      getBoatByName: string -> Async<Boat option>
      getLockerOfBoat: BoatId -> Async<Boat * Locker>
      browse: {| Depth: float; Skip: int; Take: int |} -> Async<Locker list * Pier list>
      getHarbourEntryLights: unit -> Async<HarbourEntryLight list>
      getLightWatts: int -> Async<float>
      browseSteel: {| Skip: int; Take: int |} -> Async<Pier list * Boat list> }

type IBoatsApi =
    { getCountByFlag: unit -> Async<Map<string, int>>
      getBoatCounts: unit -> Async<Map<Hull, int>> }

let routeBuilder = sprintf "/api/%s/%s"
