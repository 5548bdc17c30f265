// Links by part of a noun or by the noun alone, a copied field, and links that only writes show.
module Allotments

open System

type GardenerId = GardenerId of Guid
type WorkshopId = WorkshopId of Guid
type Gardener = { Id: GardenerId; Name: string }
type Workshop = { Id: WorkshopId; Title: string }
type SeedPacket = { PacketId: int; Variety: string }
type RaisedBed = { Id: int; Label: string; Soil: string }
type Shed = { Id: int; Name: string }
type Tool = { Id: int; Name: string; Shed: int }
type Sowing = { Id: int; BedId: int; BedSoil: string; FirstPacketId: int; On: DateTime }
type Chore = { Id: int64; Title: string }
type Crew = { Id: int; Name: string }
type Volunteer = { Id: Guid; Name: string }

type IAllotmentApi =
    { getGardeners: unit -> Async<Gardener list>
      getWorkshops: unit -> Async<Workshop list>
      getGardenersForWorkshop: WorkshopId -> Async<Gardener list>
      admit: GardenerId * WorkshopId -> Async<unit>
      getSeedPackets: unit -> Async<SeedPacket list>
      getRaisedBeds: unit -> Async<RaisedBed list>
      getSowings: unit -> Async<Sowing list>
      getSheds: unit -> Async<Shed list>
      getTools: unit -> Async<Tool list>
      getChores: unit -> Async<Chore list>
      getToolsForChore: int64 -> Async<Tool list>
      addToolToChore: int * int64 -> Async<unit>
      getCrews: unit -> Async<Crew list>
      getVolunteersForCrew: int -> Async<Volunteer list>
      enrolVolunteer: Guid * int -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
