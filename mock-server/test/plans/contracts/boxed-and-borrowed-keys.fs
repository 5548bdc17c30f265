// Keys inside single-case unions, inside records of their own, and borrowed from another record.
module Marina

open System

type BerthId = BerthId of Guid
type BoatKey = { Value: Guid }
type SensorPath = SensorPath of string
type Revision = Revision of int
type Berth = { Identifier: BerthId; Name: string; Length: float; Revision: Revision }
type Boat = { Id: BoatKey; Name: string; Mooring: BerthId option }
type SensorStatus = { Path: SensorPath; Depth: float; IsMuted: bool }
type Person = { PersonId: Guid; Name: string; Town: string }
type Skipper = { Person: Person; Licence: string }

type IMarinaApi =
    { getBerths: unit -> Async<Berth list>
      find: BerthId -> Async<Berth option>
      renameBerth: BerthId * Revision * string -> Async<unit>
      remove: BerthId -> Async<unit>
      getBoats: unit -> Async<Boat list>
      getBoat: BoatKey -> Async<Boat option>
      getBoatsAt: BerthId -> Async<Boat list>
      updateBoat: Boat -> Async<Boat>
      deleteBoat: BoatKey -> Async<unit>
      getSkippers: unit -> Async<Skipper list>
      updateSkipper: Skipper -> Async<unit>
      deleteSkipper: Guid -> Async<unit>
      getSensors: unit -> Async<SensorStatus list>
      muteSensor: SensorPath -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
