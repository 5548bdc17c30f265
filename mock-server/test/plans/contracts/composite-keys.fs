// Records that several fields identify together: links, coordinates or a topic.
module Allotments

type PlotId = PlotId of int
type GardenerId = GardenerId of int
type Plot = { Id: PlotId; Name: string }
type Gardener = { Id: GardenerId; Name: string }
type Tenancy = { PlotId: PlotId; GardenerId: GardenerId }
type Bed = { PlotId: PlotId; Row: int; Column: int; Crop: string }
type Amenity = Water | Shed | Compost
type Survey = { PlotId: PlotId; Amenity: Amenity; IsPresent: bool }

type IAllotmentApi =
    { getPlots: unit -> Async<Plot list>
      getGardeners: unit -> Async<Gardener list>
      getTenancies: unit -> Async<Tenancy list>
      getPlotsOfGardener: GardenerId -> Async<Plot list>
      lease: PlotId * GardenerId -> Async<unit>
      revokeTenancy: PlotId * GardenerId -> Async<unit>
      removeTenancy: Tenancy -> Async<unit>
      getBeds: PlotId -> Async<Bed list>
      getBed: PlotId * int * int -> Async<Bed option>
      setBedCrop: PlotId * int * int * string -> Async<unit>
      deleteBed: PlotId * int * int -> Async<unit>
      getSurveys: PlotId -> Async<Survey list>
      saveSurvey: Survey -> Async<unit> }

let routeBuilder = sprintf "/api/%s/%s"
